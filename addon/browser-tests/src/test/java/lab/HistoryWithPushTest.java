package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import lab.LabRoutes.Filter;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** All of {@link HistoryTest} again, with push and under a context path. */
class HistoryWithPushTest extends HistoryTest {

    @Override
    protected String[] arguments() {
        return PUSH_AND_CONTEXT_PATH;
    }

    @Test
    void aBackgroundThreadCanWriteAndNavigate() {
        browser.open("/list");
        UI ui = Remote.ui;
        ui.accessSynchronously(() -> SearchState.of(ui.getCurrentView(), Filter.class)
                .param(Filter::page)
                .set(2));
        browser.waitForUrl("/list?page=2");
        ui.accessSynchronously(() -> Navigator.of(ui.getCurrentView()).navigate("/"));
        browser.waitForUrl("/");
        assertThat(driver.getCurrentUrl()).endsWith("/app/");
        assertThat(views()).containsExactly("shell", "home");
    }
}
