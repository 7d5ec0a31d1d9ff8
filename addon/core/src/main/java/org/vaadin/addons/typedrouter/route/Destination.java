package org.vaadin.addons.typedrouter.route;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.PartlySearched;
import org.vaadin.addons.typedrouter.route.internal.SearchedDestination;
import org.vaadin.addons.typedrouter.schema.Accessor;

/**
 * A record that is both a route's path values and the link to it. Its components name every {@code :param} of the
 * route's full path, and can carry Bean Validation constraints.
 *
 * <pre>{@code
 * record Product(@Positive long id) implements Destination {}
 * record Products() implements Destination.WithSearch<Filter> {}
 * }</pre>
 */
public interface Destination {

    /**
     * A destination whose route reads a search record.
     *
     * @param <S> the search record
     */
    interface WithSearch<S extends Record> extends Destination {

        /** Returns this destination with search values. They are validated when the link is built. */
        default Destination with(S search) {
            return new SearchedDestination(this, requireNonNull(search, "search"));
        }

        /**
         * Returns this destination with one search value. Call it again for more. The others have their defaults, unless a route retains them.
         *
         * <pre>{@code
         * new Link("Lamps", new Products().with(Filter::category, Category.LAMPS))
         * }</pre>
         */
        default <V extends @Nullable Object> WithSearch<S> with(Accessor<S, V> component, V value) {
            return new PartlySearched<>(this, requireNonNull(component, "component"), value);
        }
    }
}
