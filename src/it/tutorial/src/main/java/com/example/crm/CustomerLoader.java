package com.example.crm;

import com.example.crm.Pages.EditCustomer;
import com.vaadin.flow.router.NotFoundException;
import org.springframework.stereotype.Component;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

@Component
public class CustomerLoader implements RouteLoader<EditCustomer, Customer> {

    private final CustomerRepository customers;

    CustomerLoader(CustomerRepository customers) {
        this.customers = customers;
    }

    @Override
    public Customer load(EditCustomer path, LoadContext context) {
        return customers.findById(path.id()).orElseThrow(NotFoundException::new);
    }
}
