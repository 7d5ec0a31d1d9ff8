package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.ui.ProductCard;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Both a view, at {@code /tags/:name}, and the layout of its details. */
@AnonymousAllowed
public class TagLayout extends View implements RouterLayout {

    private final Navigator nav = Navigator.of(this);

    public TagLayout(Catalog catalog) {
        super("tag");
        TextField other = id("new-tag", new TextField("Another tag"));
        other.setPlaceholder("Try a/b or 100%");
        other.setMaxLength(100);
        Button open = id("open-tag", new Button("Open", click -> nav.navigate(new Tag(other.getValue()))));

        H1 name = id("tag-name", new H1());
        Div products = div("cards");
        nav.params(Tag.class).subscribe(tag -> {
            name.setText(tag.name());
            products.removeAll();
            catalog.bestMadeOf(tag.name()).forEach(item -> products.add(new ProductCard(item)));
        });

        add(
                name,
                hint("Any text can be a tag. Products are tagged by their material, such as oak or brass."),
                div(
                        "row filters spread",
                        div("row filters", other, open),
                        id("details", new Link("Details", "./details"))),
                new Outlet(),
                products);
    }
}
