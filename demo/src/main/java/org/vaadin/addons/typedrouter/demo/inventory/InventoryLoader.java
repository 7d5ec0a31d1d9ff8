package org.vaadin.addons.typedrouter.demo.inventory;

import com.vaadin.flow.spring.annotation.SpringComponent;
import org.springframework.data.domain.Page;
import org.vaadin.addons.typedrouter.demo.Pages.Inventory;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** Runs again when the page or the order changes, and the view stays. */
@SpringComponent
public class InventoryLoader implements RouteLoader.WithSearch<Inventory, Listing, Page<Item>> {

    private final Catalog catalog;

    InventoryLoader(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Page<Item> load(Inventory params, Listing listing, LoadContext context) {
        return catalog.page(listing.toPageable());
    }
}
