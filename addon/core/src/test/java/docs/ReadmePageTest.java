package docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import docs.ReadmePageTest.ProductsView.Filter;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.support.MockApp;

/** The examples of the README and of url-state.md. */
class ReadmePageTest extends MockApp {

    @Route("products")
    public static class ProductsView extends Div {

        record Filter(
                @UrlKey("q") @NotNull @UrlDefault("") String text,
                @Min(1) @UrlDefault("1") int page) {}

        private final SearchState<Filter> filter = SearchState.of(this, Filter.class);

        public ProductsView() {
            TextField search = new TextField("Search");
            Button next = new Button("Next", click -> filter.param(Filter::page).update(page -> page + 1));
            Span result = new Span();
            add(search, next, result);

            filter.param(Filter::text).bind(search);
            filter.subscribe(f -> result.setText("Page " + f.page() + " of '" + f.text() + "'"));
        }
    }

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
        writing(view(ProductsView.class).filter, Navigator.of(view(ProductsView.class)));
        assertThat(history.url()).isEqualTo("/products?page=4&q=lamp&view=grid");
    }
}
