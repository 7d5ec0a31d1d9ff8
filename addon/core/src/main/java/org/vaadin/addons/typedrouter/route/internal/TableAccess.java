package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.RouteUrls;

/** Gives the test kit the table behind a {@link RouteUrls}, which has no public way to it. */
public final class TableAccess {

    private static volatile @Nullable Function<RouteUrls, RouteTable> reader;

    private TableAccess() {}

    public static void install(Function<RouteUrls, RouteTable> function) {
        reader = function;
    }

    public static RouteTable of(RouteUrls urls) {
        return requireNonNull(reader).apply(urls);
    }
}
