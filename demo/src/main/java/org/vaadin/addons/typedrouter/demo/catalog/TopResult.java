package org.vaadin.addons.typedrouter.demo.catalog;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Preload;
import org.vaadin.addons.typedrouter.demo.Pages.Photo;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Picture;
import org.vaadin.addons.typedrouter.demo.ui.Price;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;

/** The first product of the page. Its links stay the same elements, so that focus can return to them. */
class TopResult extends TranslatedDiv {

    private final Div picture = new Div();
    private final Div price = new Div();
    private final Link product = id("first-product", new Link("", "."));
    private final Link photo = id("first-photo", text("viewPhoto", new Link("", ".")));

    TopResult() {
        addClassNames("card", "product-card");
        product.setPreload(Preload.INTENT);
        add(picture, hint("topResult"), new H2(product), div("row spread", price, photo));
    }

    void show(Item item) {
        picture.removeAll();
        picture.add(new Picture(item));
        price.removeAll();
        price.add(new Price(item.price()));
        product.setText(item.name());
        product.setDestination(new Product(item.id()));
        photo.setDestination(new Photo(item.id()));
    }
}
