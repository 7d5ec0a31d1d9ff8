package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.html.H2;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Preload;
import org.vaadin.addons.typedrouter.component.Transitions;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;

/** A product in a row of cards. Its picture moves to its place on the product's page. */
public class ProductCard extends Link {

    public ProductCard(Item item) {
        super("", new Product(item.id()));
        addClassNames("card", "product-card");
        setOptions(NavigateOptions.push().withTransition());
        setPreload(Preload.INTENT);

        Picture picture = new Picture(item);
        Transitions.share(picture, "product-" + item.id());
        add(picture, new H2(item.name()), new Price(item.price()));
    }
}
