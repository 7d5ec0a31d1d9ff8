package starter.secured;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import com.vaadin.flow.server.Version;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;

class SecuredTest extends BrowserTest {

    private static final String[] ARGUMENTS = {
        "--server.servlet.context-path=/office",
        "--spring.security.user.name=clerk",
        "--spring.security.user.password=clerk",
        "--spring.security.user.roles=CLERK",
        "--spring.threads.virtual.enabled=true",
        // Vaadin 25 installs its holder strategy unasked.
        "--spring.main.sources="
                + (Version.getMajorVersion() == 24
                        ? "com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategyConfiguration"
                        : "")
    };

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(SecuredApp.class, ARGUMENTS);
    }

    @Test
    void aLoaderRunsAsTheUserInTheLocaleOfTheUi() {
        openAsClerk();
        assertThat(text("#report")).isEqualTo("7 for clerk in fi");

        click("#next");
        assertThat(text("#report")).isEqualTo("8 for clerk in fi");
    }

    @Test
    void navigationsAndLoadersAreTimedByPattern() {
        MeterRegistry meters = Apps.context(SecuredApp.class, ARGUMENTS).getBean(MeterRegistry.class);
        meters.clear();

        openAsClerk();
        click("#next");

        assertThat(counts(meters, "typedrouter.navigation")).containsExactly("/reports/:id shown 2");
        assertThat(counts(meters, "typedrouter.loader")).containsExactly("/reports/:id success 2");
    }

    @Test
    void loadersUseVirtualThreadsWhereTheJdkHasThem() throws Exception {
        CompletableFuture<String> thread = new CompletableFuture<>();

        Apps.context(SecuredApp.class, ARGUMENTS)
                .getBean(RouterConfigurer.class)
                .configure(RouterSettings.defaults())
                .executor()
                .orElseThrow()
                .execute(() -> thread.complete(Thread.currentThread().toString()));

        assertThat(thread.get(30, TimeUnit.SECONDS))
                .startsWith(Runtime.version().feature() >= 21 ? "VirtualThread" : "Thread[typed-router-");
    }

    private void openAsClerk() {
        driver.get(baseUrl() + "/reports/7");
        find("#username").sendKeys("clerk");
        find("#password").sendKeys("clerk\n");
        find("#report");
        browser.waitUntilIdle();
    }

    private static List<String> counts(MeterRegistry meters, String name) {
        return meters.get(name).timers().stream().map(SecuredTest::describe).toList();
    }

    private static String describe(Timer timer) {
        return timer.getId().getTag("route") + " " + timer.getId().getTag("outcome") + " " + timer.count();
    }
}
