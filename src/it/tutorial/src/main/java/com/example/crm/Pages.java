package com.example.crm;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

public final class Pages {

    private Pages() {}

    public record Filter(
            @UrlKey("q") @NotNull @Size(max = 80) @UrlDefault("")
            String text) {}

    public record CustomerList() implements Destination.WithSearch<Filter> {}

    public record NewCustomer() implements Destination {}

    public record EditCustomer(long id) implements Destination {}
}
