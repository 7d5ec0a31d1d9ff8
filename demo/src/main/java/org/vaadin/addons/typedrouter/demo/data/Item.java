package org.vaadin.addons.typedrouter.demo.data;

import java.io.Serializable;
import java.math.BigDecimal;

/** A product as the views see it: immutable, so that a loader can hand it over from its own thread. */
public record Item(
        long id,
        int version,
        String name,
        Category category,
        String material,
        BigDecimal price,
        int stock,
        double rating)
        implements Serializable {

    /** The most characters in a name. */
    public static final int MAX_NAME = 100;
}
