package org.vaadin.addons.typedrouter.route;

import com.vaadin.flow.router.NotFoundException;

/**
 * Fetches a route's data, off the UI thread and together with the other loaders of the page. It is made by Vaadin's
 * {@code Instantiator}, so it can be a Spring bean, and it is never stored in the session.
 *
 * <p>It runs without the session's lock and must not touch components. It can throw a {@link Redirect} or a
 * {@link NotFoundException}. {@link LoadContext#isCancelled()} tells when the result is no longer wanted.
 *
 * @param <P> a record of the path values that it needs, usually the route's destination
 * @param <T> the data
 */
public interface RouteLoader<P extends Record, T> {

    /** Returns the data, never null. */
    T load(P params, LoadContext context) throws Exception;

    /**
     * A loader that depends on search values too, and runs again when one of them changes.
     *
     * @param <P> a record of the path values that it needs
     * @param <S> a search record with the keys that it needs
     * @param <T> the data
     */
    interface WithSearch<P extends Record, S extends Record, T> extends RouteLoader<P, T> {

        /** Returns the data, never null. */
        T load(P params, S search, LoadContext context) throws Exception;

        /** The router never calls this; it is refused as it lacks the search values. */
        @Override
        default T load(P params, LoadContext context) {
            throw new UnsupportedOperationException(getClass().getName() + " needs its search values too");
        }
    }
}
