package org.vaadin.addons.typedrouter.demo;

import jakarta.validation.constraints.Positive;
import org.vaadin.addons.typedrouter.demo.catalog.Filter;
import org.vaadin.addons.typedrouter.demo.customers.CustomerFilter;
import org.vaadin.addons.typedrouter.demo.inventory.Listing;
import org.vaadin.addons.typedrouter.demo.playground.Sample;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.FreeTextCodec;
import org.vaadin.addons.typedrouter.schema.UrlFormat;
import org.vaadin.addons.typedrouter.schema.UrlKey;

/** The destinations. Each is both the path values of a route and the way to link to it. */
public final class Pages {

    private Pages() {}

    public record Home() implements Destination {}

    public record Products() implements Destination.WithSearch<Filter> {}

    public record Product(@Positive long id) implements Destination {}

    public record Photo(@Positive long id) implements Destination {}

    public record Customers() implements Destination.WithSearch<CustomerFilter> {}

    public record Customer(@Positive long id) implements Destination {}

    public record NewCustomer() implements Destination {}

    public record Ticket(@Positive int id) implements Destination {}

    public record Dashboard() implements Destination {}

    public record Inventory() implements Destination.WithSearch<Listing> {}

    /** The codec lets any text through Tomcat and Spring Security's firewall. */
    public record Tag(@UrlFormat(FreeTextCodec.class) String name) implements Destination {}

    public record Profile(@UrlFormat(FreeTextCodec.class) String user) implements Destination {}

    public record File(@UrlKey("*") String path) implements Destination {}

    public record Slow(int n) implements Destination {}

    public record Users() implements Destination {}

    public record Login() implements Destination {}

    public record Playground() implements Destination.WithSearch<Sample> {}
}
