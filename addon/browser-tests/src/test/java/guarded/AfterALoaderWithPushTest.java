package guarded;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import com.vaadin.flow.component.UI;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.url.SearchParams;

class AfterALoaderWithPushTest extends AfterALoaderTest {

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(GuardedApplication.class, "--vaadin.pushMode=automatic");
    }

    @Test
    void aWriteFromTheApplicationsOwnThreadHidesNoLink() {
        logIn("admin");
        browser.open("/late");
        UI ui = LateRoutes.Start.LATEST.get();
        ui.accessSynchronously(() -> Navigator.of(ui.getCurrentView()).setSearchParams(SearchParams.of("page", "2")));
        browser.waitForUrl("/late?page=2");
        assertThat(find("#admin-link").isDisplayed()).isTrue();
        assertThat(find("#admin-item").isDisplayed()).isTrue();
    }
}
