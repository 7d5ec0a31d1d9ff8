package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.demo.Pages;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.ProductCard;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Both a view, at {@code /tags/:name}, and the layout of its details. */
@AnonymousAllowed
@Explained(
        value = "tag",
        with = {TagDetailsView.class, BrowseRoutes.class, Pages.class})
public class TagLayout extends View implements RouterLayout {

    private final Navigator nav = Navigator.of(this);

    public TagLayout(Catalog catalog) {
        super("tag");
        H1 name = id("tag-name", new H1());
        Div products = div("cards");
        nav.params(Tag.class).subscribe(tag -> {
            name.setText(tag.name());
            products.removeAll();
            catalog.bestMadeOf(tag.name()).forEach(item -> products.add(new ProductCard(item)));
        });

        Link details = id("details", text("details", new Link("", "./details")));
        add(
                name,
                div("row filters spread", new OpenByName("tag", Tag::new), details),
                new Outlet(),
                products,
                new PathKinds());
    }
}
