package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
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
import org.vaadin.addons.typedrouter.demo.ui.Picture;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The heading and the tabs of a product. It keeps its instance while the tabs, or the product, change. */
@AnonymousAllowed
public class ProductLayout extends View implements RouterLayout {

    private final Div picture = new Div();
    private final H1 name = id("product-name", new H1());
    private final Paragraph number = hint("");

    public ProductLayout() {
        super("product");
        NavLink overview = id("to-overview", new NavLink("Overview", "."));
        overview.setExact(true);
        RouteTabs tabs = new RouteTabs(
                overview,
                id("to-reviews", new NavLink("Reviews", "reviews")),
                id("to-edit", new NavLink("Edit", "edit")));

        Outlet aside = new Outlet("aside");
        aside.setFallback(div("card", new H3("Delivery"), hint("Ships flat-packed in two to four working days.")));

        add(div("row heading", picture, new Div(name, number)), tabs, div("columns", new Outlet(), new Aside(aside)));
        Navigator.of(this).data(ProductLoader.class).subscribe(this::show);
    }

    private void show(Item item) {
        name.setText(item.name());
        number.setText(item.category().label() + " · No. " + item.id());
        picture.removeAll();
        picture.add(new Picture(item));
        Transitions.share(picture, "product-" + item.id());
    }
}
