package org.vaadin.addons.typedrouter.demo.customers;

import static org.vaadin.addons.typedrouter.route.MenuOptions.icon;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.Pages.Customers;
import org.vaadin.addons.typedrouter.demo.Pages.NewCustomer;
import org.vaadin.addons.typedrouter.demo.shell.NotFoundView;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** The list is the parent route, so it stays while its children come and go. */
public final class CustomerRoutes {

    private CustomerRoutes() {}

    public static RouteNode customers() {
        return route("customers", Customers.class, CustomersView.class)
                .retain(CustomerFilter.class)
                .rememberSearch()
                .titleKey("customers")
                .menu(icon(VaadinIcon.USERS::create))
                .children(
                        route("new", NewCustomer.class, CustomerEditor.class).titleKey("customer.new"),
                        route(":id", Customer.class, CustomerEditor.class)
                                .loader(CustomerLoader.class)
                                .title(match -> match.data(CustomerLoader.class).getName()),
                        route("*", NotFoundView.class).titleKey("notFound").notFound());
    }
}
