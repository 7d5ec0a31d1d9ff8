package org.vaadin.addons.typedrouter.navigation.internal.loading;

import org.jspecify.annotations.Nullable;

/** The loads that are declared before one, nearest first. The loads of a page share these links, so a walk over all of them can be linear. Immutable. */
final class Parents {
    final Load nearest;
    final @Nullable Parents rest;

    Parents(Load nearest, @Nullable Parents rest) {
        this.nearest = nearest;
        this.rest = rest;
    }

    static @Nullable Load find(@Nullable Parents parents, Class<?> loader) {
        for (Parents link = parents; link != null; link = link.rest) {
            if (link.nearest.inputs().loader() == loader) {
                return link.nearest;
            }
        }
        return null;
    }
}
