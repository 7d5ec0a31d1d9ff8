package docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import docs.ProductsView.Filter;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.support.MockApp;

/** The examples of the README and of url-state.md. */
class ReadmePageTest extends MockApp {

    private static void writing(SearchState<Filter> filter, Navigator nav) {
        filter.param(Filter::page).set(3);
        filter.update(f -> new Filter("lamp", f.page() + 1));
        nav.setSearchParams(p -> p.with("view", "grid").without("utm_source"));
    }

    @Test
    void theViewFollowsAndWritesTheUrl() {
        stock(ProductsView.class);
        open("/products?page=0&q=desk&utm_source=x");
        view(Button.class).click();
        assertThat(history.url()).isEqualTo("/products?page=2&q=desk&utm_source=x");
        assertThat(view(Span.class).getText()).isEqualTo("Page 2 of 'desk'");
        writing(SearchState.of(view(ProductsView.class), Filter.class), Navigator.of(view(ProductsView.class)));
        assertThat(history.url()).isEqualTo("/products?page=4&q=lamp&view=grid");
    }
}
