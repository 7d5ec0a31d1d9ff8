package com.example.crm;

import static org.vaadin.addons.typedrouter.route.RouteTree.below;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.example.crm.Pages.CustomerList;
import com.example.crm.Pages.EditCustomer;
import com.example.crm.Pages.NewCustomer;
import org.springframework.stereotype.Component;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;

@Component
public class AppRoutes implements TypedRoutes {

    @Override
    public RouteTree routes() {
        RouteNode customers = route("customers", CustomerList.class, CustomersView.class)
                .retain(Filter.class)
                .notFoundView(NoSuchCustomer.class)
                .children(
                        route("new", NewCustomer.class, CustomerEditor.class).title("New customer"),
                        route(":id", EditCustomer.class, CustomerEditor.class)
                                .loader(CustomerLoader.class)
                                .title(match -> match.data(CustomerLoader.class).getName()));

        return RouteTree.of(below(MainLayout.class).children(customers));
    }
}
