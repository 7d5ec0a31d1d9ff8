package org.vaadin.addons.typedrouter.navigation.internal.loading;

import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.navigation.Invalidation;

/** An {@link Invalidation} as the router reads it. */
public record LoadSelection(Predicate<Load.Inputs> includes) implements Invalidation {

    public static final LoadSelection ALL = new LoadSelection(inputs -> true);

    @Override
    public Invalidation and(Invalidation other) {
        return new LoadSelection(includes.or(((LoadSelection) other).includes));
    }
}
