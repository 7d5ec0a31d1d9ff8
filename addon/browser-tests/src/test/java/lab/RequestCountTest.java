package lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** With no tree the router sleeps until a handle is made, so the first page here behaves as in stock Flow. */
class RequestCountTest extends LabTest {

    @Override
    protected String[] arguments() {
        return new String[] {"--lab.trees=false"};
    }

    @Test
    void aFilterChangeTakesOneRequestAsInStockFlow() {
        browser.open("/plain");
        int stock = requestsFor("/plain?page=2", ui -> ui.navigate("plain", QueryParameters.of("page", "2")));
        browser.open("/state");
        int typed = requestsFor(
                "/state?page=2",
                ui -> SearchState.of(ui.getCurrentView(), LabRoutes.Filter.class)
                        .param(LabRoutes.Filter::page)
                        .set(2));
        assertThat(typed).isEqualTo(1);
        assertThat(stock).isEqualTo(1);
    }

    private int requestsFor(String url, Consumer<UI> change) {
        int before = browser.requestCount();
        server(change);
        browser.waitForUrl(url);
        return browser.requestCount() - before;
    }
}
