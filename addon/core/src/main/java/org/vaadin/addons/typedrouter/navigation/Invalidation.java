package org.vaadin.addons.typedrouter.navigation;

import static java.util.Objects.requireNonNull;

import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadSelection;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/**
 * Says which loader results are out of date, for {@link Navigator#revalidate(Invalidation)} and
 * {@link Navigator#submit(Callable, Invalidation)}. Those that show are loaded again, and those in the cache are dropped. A
 * result that was made from another with {@link LoadContext#parent} goes with that one. Immutable. Applications do not implement this
 * interface.
 *
 * <pre>{@code
 * nav.revalidate(Invalidation.of(ProductLoader.class, new Product(42)).and(Invalidation.of(CartLoader.class)));
 * }</pre>
 */
public interface Invalidation {

    /** The results of all loaders. */
    static Invalidation all() {
        return LoadSelection.ALL;
    }

    /** All results of one loader. */
    static Invalidation of(Class<? extends RouteLoader<?, ?>> loader) {
        requireNonNull(loader, "loader");
        return new LoadSelection(inputs -> inputs.loader() == loader);
    }

    /** The results of one loader for these path values. */
    static <P extends Record> Invalidation of(Class<? extends RouteLoader<P, ?>> loader, P params) {
        requireNonNull(loader, "loader");
        requireNonNull(params, "params");
        return new LoadSelection(
                inputs -> inputs.loader() == loader && inputs.params().equals(params));
    }

    /** Returns the results of this one and of the other. */
    Invalidation and(Invalidation other);
}
