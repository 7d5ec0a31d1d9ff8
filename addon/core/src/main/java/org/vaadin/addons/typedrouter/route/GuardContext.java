package org.vaadin.addons.typedrouter.route;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The navigation that a {@link RouteGuard} decides on. Applications do not implement this interface. */
public interface GuardContext {

    /** Returns where the user is going. */
    AppUrl url();

    /** Returns that URL as the address bar will show it, which differs under a {@link UrlRewrite} or {@link LocalePrefixes}. */
    default AppUrl publicUrl() {
        return url();
    }

    /** Reads that URL's path values into a record. */
    <P extends Record> P params(Class<P> type);

    /** Reads that URL's search into a record; a bad value gives its default. */
    <S extends Record> S search(Class<S> type);

    /**
     * Hands a value, such as the tenant, to this route and those below it. Later guards read it with {@link #provided}, loaders
     * with {@link LoadContext#provided}, and views with {@code Navigator.context}. It is kept in the session.
     *
     * @throws IllegalArgumentException if its class has no {@code equals}, by which the router tells that it has changed
     */
    default <C extends Serializable> void provide(Class<C> type, C value) {
        throw new UnsupportedOperationException("Only the router's own context takes values");
    }

    /**
     * Returns the value that an earlier guard has provided.
     *
     * @throws IllegalStateException if there is none
     */
    default <C extends Serializable> C provided(Class<C> type) {
        throw new IllegalStateException("No guard provides a " + type.getName());
    }
}
