package org.vaadin.addons.typedrouter.demo.customers;

import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

/** The query of the customer list. */
public record CustomerFilter(
        @UrlKey("q") @Size(max = 100) @UrlDefault("") String text,
        @Nullable Long company) {}
