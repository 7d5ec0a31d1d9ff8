package org.vaadin.addons.typedrouter.demo.playground;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.shell.Shell;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.demo.ui.Violations;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** URL state needs no route tree: this is a stock view with one handle. */
@Route(value = "playground", layout = Shell.class)
@AnonymousAllowed
@Explained(
        value = "playground",
        with = {Sample.class, MinAtMostMax.class})
public class PlaygroundView extends View implements HasDynamicTitle {

    private static final List<String> EXAMPLES = List.of(
            "?q=desk+lamp&page=3&sort=price",
            "?Page=02&sort=TOP_RATED&inStock",
            "?tag=a&tag=b&size=40,38",
            "?tag[]=a&tag[]=b",
            "?from=2026/1/5#notes",
            "?page=0&sort=price",
            "?min=50&max=10",
            "?from=01/05/2026");

    private final SearchState<Sample> sample = SearchState.of(this, Sample.class);

    public PlaygroundView() {
        super("playground");
        Pre state = id("state", new Pre());
        sample.subscribe(value -> state.setText(SampleJson.of(value)));

        Span fragment = id("fragment", new Span());
        Navigator.of(this).fragment().subscribe(fragment::setText);

        Div examples = div("card examples", text("examples", new H2()));
        EXAMPLES.forEach(query -> examples.add(styled("code", new Link(query, query))));

        add(
                text("playground", new H1()),
                controls(),
                new Violations(sample),
                div("columns", div("card", state, fact("fragment", fragment)), new Aside(examples)));
    }

    private Div controls() {
        TextField text = id("q", new TextField("q"));
        text.setValueChangeMode(ValueChangeMode.LAZY);
        sample.param(Sample::text).bind(text);

        Checkbox inStock = new Checkbox("inStock");
        sample.param(Sample::inStock).bind(inStock);

        SearchParam<Integer> page = sample.param(Sample::page);
        // Each updater sees the one before, and together they make one history entry.
        Button addThree = id("add-three", button("addThree", () -> {
            page.update(n -> n + 1);
            page.update(n -> n + 1);
            page.update(n -> n + 1);
        }));
        return div("row filters", text, inStock, addThree, id("reset", button("reset", sample::reset)));
    }

    @Override
    public String getPageTitle() {
        return getTranslation("playground");
    }
}
