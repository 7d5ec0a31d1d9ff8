package org.vaadin.addons.typedrouter.demo.inventory;

import static org.vaadin.addons.typedrouter.route.MenuOptions.icon;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.typedrouter.demo.Pages.Inventory;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** The route of the inventory. */
public final class InventoryRoutes {

    private InventoryRoutes() {}

    public static RouteNode inventory() {
        return route("inventory", Inventory.class, InventoryView.class)
                .rememberSearch()
                .titleKey("inventory")
                .menu(icon(VaadinIcon.STOCK::create));
    }
}
