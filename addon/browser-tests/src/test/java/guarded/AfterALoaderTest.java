package guarded;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AfterALoaderTest extends GuardedTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(GuardedApplication.class);
    }

    @BeforeEach
    void holdTheWork() {
        LateRoutes.release = new CountDownLatch(1);
        LateRoutes.RAN_WITH_NO_REQUEST.clear();
    }

    @AfterEach
    void releaseTheWork() {
        LateRoutes.release.countDown();
    }

    @ParameterizedTest
    @ValueSource(strings = {"#loads", "#redirects", "#fails", "#submits", "#then-navigates"})
    void viewsGuardsAndAccessChecksRunInARequest(String way) {
        logIn("admin");
        browser.open("/late");
        int requests = browser.requestCount();
        find(way).click();
        await(() -> browser.requestCount() > requests);
        LateRoutes.release.countDown();

        assertThat(text("#cart")).isEqualTo("lamp");
        assertThat(find("#admin-link").isDisplayed()).isTrue();
        assertThat(LateRoutes.RAN_WITH_NO_REQUEST).isEmpty();
    }
}
