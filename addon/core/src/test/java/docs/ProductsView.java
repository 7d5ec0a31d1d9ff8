package docs;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

@Route("products")
public class ProductsView extends Div {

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
