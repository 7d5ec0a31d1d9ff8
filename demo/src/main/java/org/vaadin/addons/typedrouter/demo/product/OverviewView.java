package org.vaadin.addons.typedrouter.demo.product;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Locale;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.Price;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;

/** The facts of a product, read from the loader of the layout above. */
@AnonymousAllowed
@Explained(
        value = "overview",
        with = {ProductLayout.class, ProductLoader.class, ProductRoutes.class})
public class OverviewView extends View {

    /** The guard of the restock page adds this key when it sends the user here. */
    static final String RESTOCK_REFUSED = "restockRefused";

    private final Div price = new Div();
    private final Span stock = id("stock", new Span());
    private final Span rating = new Span();
    private final Link material = new Link("", ".");
    private final Link photo = id("masked-photo", text("viewPhoto", new Link("", ".")));

    public OverviewView() {
        super("overview");
        addClassName("card");

        Paragraph refused = id("restock-refused", styled("warning", text("restock.refused", new Paragraph())));
        SearchParam.of(this, RESTOCK_REFUSED, Boolean.class, false).subscribe(refused::setVisible);

        Link up = id("up", text("allProducts", new Link("", "..")));
        Link restock = id("to-restock", text("restock", new Link("", "restock")));
        add(
                text("overview", new H2()),
                refused,
                div(
                        "facts",
                        fact("price", price),
                        fact("inStock", stock),
                        fact("rating", rating),
                        fact("material", material)),
                div("row actions", up, photo, restock));

        // A change of the language runs the loader again, so these texts follow it too.
        Navigator.of(this).data(ProductLoader.class).subscribe(this::show);
    }

    private void show(Item item) {
        price.removeAll();
        price.add(id("price", new Price(item.price())));
        stock.setText(Integer.toString(item.stock()));
        rating.setText(getTranslation("stars", item.rating()));
        String tag = item.material().toLowerCase(Locale.ROOT);
        material.setText(getTranslation("material." + tag));
        material.setDestination(new Tag(tag));

        // The address bar goes on showing the product, which is what a copied link should open.
        photo.setDestination(new Photo(item.id()));
        photo.setOptions(NavigateOptions.push().withMask(new Product(item.id())));
    }
}
