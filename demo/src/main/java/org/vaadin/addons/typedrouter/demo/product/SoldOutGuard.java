package org.vaadin.addons.typedrouter.demo.product;

import com.vaadin.flow.spring.annotation.SpringComponent;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;

/** Lets the user on only if the product is sold out. */
@SpringComponent
public class SoldOutGuard implements RouteGuard {

    private final Catalog catalog;

    SoldOutGuard(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void check(GuardContext context) {
        Product product = context.params(Product.class);
        if (catalog.find(product.id()).filter(item -> item.stock() == 0).isEmpty()) {
            throw refusal(product);
        }
    }

    static Redirect refusal(Product product) {
        return Redirect.to("/products/" + product.id() + "?" + OverviewView.RESTOCK_REFUSED + "=true");
    }
}
