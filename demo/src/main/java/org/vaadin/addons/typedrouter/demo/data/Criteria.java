package org.vaadin.addons.typedrouter.demo.data;

import java.util.EnumSet;
import java.util.Set;

/**
 * Which products to find.
 *
 * @param text a part of the name
 * @param categories empty for all
 */
public record Criteria(String text, boolean inStock, Set<Category> categories) {

    public static final Criteria ANY = new Criteria("", false, Set.of());

    int leastStock() {
        return inStock ? 1 : 0;
    }

    Set<Category> admitted() {
        return categories.isEmpty() ? EnumSet.allOf(Category.class) : categories;
    }
}
