package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.RouteTabs;
import org.vaadin.addons.typedrouter.component.Transitions;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Html;
import org.vaadin.addons.typedrouter.demo.ui.Picture;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The heading and the tabs of a product. It keeps its instance while the tabs, or the product, change. */
@AnonymousAllowed
public class ProductLayout extends View implements RouterLayout {

    private final Div picture = new Div();
    private final H1 name = id("product-name", new H1());
    private final Paragraph number = Html.hint();

    public ProductLayout() {
        super("product");
        NavLink overview = id("to-overview", text("overview", new NavLink("", ".")));
        overview.setExact(true);
        RouteTabs tabs = new RouteTabs(
                overview,
                id("to-reviews", text("reviews", new NavLink("", "reviews"))),
                id("to-edit", text("edit", new NavLink("", "edit"))));

        Outlet aside = new Outlet("aside");
        aside.setFallback(div("card", text("delivery", new H3()), hint("delivery.time")));

        add(div("row heading", picture, new Div(name, number)), tabs, div("columns", new Outlet(), new Aside(aside)));
        Navigator.of(this).data(ProductLoader.class).subscribe(this::show);
    }

    private void show(Item item) {
        name.setText(item.name());
        number.setText(
                getTranslation("product.number", getTranslation(item.category().key()), String.valueOf(item.id())));
        picture.removeAll();
        picture.add(new Picture(item));
        Transitions.share(picture, "product-" + item.id());
    }
}
