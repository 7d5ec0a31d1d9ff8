package org.vaadin.addons.typedrouter.demo.home;

import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Guide;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** One page of the guide. The instance stays when only the path value changes, so it subscribes. */
@AnonymousAllowed
public class GuideStepView extends View {

    private record Step(String title, String code) {}

    private static final List<Step> STEPS = List.of(
            new Step("Keep state in the URL", """
                    record Filter(@UrlKey("q") @NotNull @UrlDefault("") String text, @Min(1) @UrlDefault("1") int page) {}

                    SearchState<Filter> filter = SearchState.of(this, Filter.class);
                    filter.param(Filter::text).bind(searchField);"""),
            new Step("Link with records", """
                    record Product(@Positive long id) implements Destination {}

                    route("products/:id", Product.class, ProductLayout.class);
                    add(new Link("Lamp", new Product(42)));"""),
            new Step("Load data before the view", """
                    route("products/:id", Product.class, ProductLayout.class).loader(ProductLoader.class);

                    Navigator nav = Navigator.of(this);
                    nav.data(ProductLoader.class).subscribe(this::show);"""));

    public GuideStepView() {
        super("guide-step");
        addClassName("card");
        Navigator.of(this).params(Guide.class).subscribe(guide -> show(guide.step()));
    }

    private void show(int number) {
        Step step = STEPS.get(number - 1);
        removeAll();
        add(hint("Step " + number + " of " + Guide.STEPS), new H2(step.title()), new Pre(step.code()));
        add(id(
                "next-step",
                number < Guide.STEPS
                        ? new Link("Next step", new Guide(number + 1))
                        : new Link("Open the catalog", new Products())));
    }
}
