package org.vaadin.addons.typedrouter.route;

import org.vaadin.addons.typedrouter.url.AppUrl;

/** The navigation that a {@link RouteGuard} decides on. Applications do not implement this interface. */
public interface GuardContext {

    /** Returns where the user is going. */
    AppUrl url();

    /** Reads that URL's path values into a record. */
    <P extends Record> P params(Class<P> type);

    /** Reads that URL's search into a record; a bad value gives its default. */
    <S extends Record> S search(Class<S> type);
}
