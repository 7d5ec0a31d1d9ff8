package org.vaadin.addons.typedrouter.route;

import com.vaadin.flow.component.Component;
import java.util.Locale;
import java.util.Optional;
import org.vaadin.addons.typedrouter.route.internal.Translations;

/** One route of the chain that a URL matches. Applications do not implement this interface. */
public interface RouteMatch {

    /** Returns the route's full pattern, such as {@code /products/:id}. */
    String pattern();

    /** Returns the part of the URL's path that ends at this route, percent-encoded, such as {@code /products/42}. */
    String path();

    /** Returns the route's view, if it has one. */
    Optional<Class<? extends Component>> view();

    /** Returns the route's destination record with the URL's values, if it declares one. */
    Optional<Destination> destination();

    /**
     * Reads the URL's path values into a record.
     *
     * @throws IllegalStateException if the URL has no such values
     */
    <P extends Record> P params(Class<P> type);

    /**
     * Returns the result of a loader of this route or of one above it.
     *
     * @throws IllegalStateException if there is none; {@link #optionalData} is empty instead
     */
    <T> T data(Class<? extends RouteLoader<?, T>> loader);

    /**
     * Returns the result of a loader, if there is one. There is none while the loader runs, after it has failed, and in
     * a match made by {@link RouteUrls}.
     */
    default <T> Optional<T> optionalData(Class<? extends RouteLoader<?, T>> loader) {
        try {
            return Optional.of(data(loader));
        } catch (IllegalStateException none) {
            return Optional.empty();
        }
    }

    /** Returns the locale to make a title or head tags in: the UI's or, where there is none yet, the document's. */
    default Locale locale() {
        return Translations.locale();
    }

    /** Returns the first value of this type that {@link RouteNode#meta} attached. */
    <M> Optional<M> meta(Class<M> type);

    /** Returns the route's title. It is empty if there is none, or if it needs data that is not there. */
    Optional<String> title();
}
