package org.vaadin.addons.typedrouter.demo.product;

import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.spring.annotation.SpringComponent;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** Fetches the product of the URL. It serves every route that has an {@code :id}. */
@SpringComponent
public class ProductLoader implements RouteLoader<Product, Item> {

    private final Catalog catalog;

    ProductLoader(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Item load(Product product, LoadContext context) {
        return catalog.find(product.id()).orElseThrow(NotFoundException::new);
    }
}
