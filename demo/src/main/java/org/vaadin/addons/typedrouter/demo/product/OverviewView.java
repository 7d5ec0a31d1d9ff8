package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.fact;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Texts.translated;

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
    private final Link photo = id("masked-photo", translated("viewPhoto", new Link("", ".")));
    private final Link restock = id("to-restock", translated("restock", new Link("", "restock")));

    public OverviewView() {
        super("overview");
        addClassName("card");
        add(
                translated("overview", new H2()),
                facts,
                div("row actions", id("up", translated("allProducts", new Link("", ".."))), photo, restock));
        Navigator.of(this).data(ProductLoader.class).subscribe(this::show);
    }

    private void show(Item item) {
        facts.removeAll();
        facts.add(
                fact(getTranslation("price"), id("price", new Price(item.price()))),
                fact(getTranslation("inStock"), id("stock", new Span(Integer.toString(item.stock())))),
                fact(getTranslation("rating"), new Span("★ " + item.rating())),
                fact(
                        getTranslation("material"),
                        new Link(item.material(), new Tag(item.material().toLowerCase(Locale.ROOT)))));
        restock.setVisible(item.stock() == 0);

        // The address bar goes on showing the product, which is what a copied link should open.
        photo.setDestination(new Photo(item.id()));
        photo.setOptions(NavigateOptions.push().withMask(new Product(item.id())));
    }
}
