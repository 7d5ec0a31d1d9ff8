package com.example.crm;

import org.vaadin.addons.typedrouter.route.Destination;

public final class Pages {

    private Pages() {}

    public record CustomerList() implements Destination.WithSearch<Filter> {}

    public record NewCustomer() implements Destination {}

    public record EditCustomer(long id) implements Destination {}
}
