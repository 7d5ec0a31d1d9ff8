package org.vaadin.addons.typedrouter.demo.customers;

import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.spring.annotation.SpringComponent;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** Fetches the customer of the URL. */
@SpringComponent
public class CustomerLoader implements RouteLoader<Customer, Contact> {

    private final Contacts contacts;

    CustomerLoader(Contacts contacts) {
        this.contacts = contacts;
    }

    @Override
    public Contact load(Customer customer, LoadContext context) {
        return contacts.findById(customer.id()).orElseThrow(NotFoundException::new);
    }
}
