package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.fact;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Locale;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Price;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The facts of a product, read from the loader of the layout above. */
@AnonymousAllowed
public class OverviewView extends View {

    private final Div facts = div("facts");
    private final Link photo = id("masked-photo", new Link("View photo", "."));
    private final Link restock = id("to-restock", new Link("Restock", "restock"));

    public OverviewView() {
        super("overview");
        addClassName("card");
        add(new H2("Overview"), facts, div("row actions", id("up", new Link("All products", "..")), photo, restock));
        Navigator.of(this).data(ProductLoader.class).subscribe(this::show);
    }

    private void show(Item item) {
        facts.removeAll();
        facts.add(
                fact("Price", id("price", new Price(item.price()))),
                fact("In stock", id("stock", new Span(Integer.toString(item.stock())))),
                fact("Rating", new Span("★ " + item.rating())),
                fact(
                        "Material",
                        new Link(item.material(), new Tag(item.material().toLowerCase(Locale.ROOT)))));
        restock.setVisible(item.stock() == 0);

        // The address bar goes on showing the product, which is what a copied link should open.
        photo.setDestination(new Photo(item.id()));
        photo.setOptions(NavigateOptions.push().withMask(new Product(item.id())));
    }
}
