package org.vaadin.addons.typedrouter.navigation.internal.environment;

import java.io.Serializable;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What matching, guards and loaders need around them. A UI gives it, and so does a request for a document, which has none yet. */
public interface RouteEnvironment extends Serializable {

    RouterApp app();

    Locale locale();

    /** Makes a loader, guard or container as Flow makes a view, so that it can be a bean. */
    <T> T instantiate(Class<T> type);

    /** Returns the public URL at which the user came in, or null if the rewrite has refused that. */
    @Nullable
    AppUrl entrance();

    /** Returns the routes to match with. */
    default RouteTable table() {
        return app().table();
    }

    default RouterSettings settings() {
        return app().settings();
    }

    default Instant now() {
        return settings().clock().instant();
    }

    /** Returns a routed URL as the address bar and links show it. */
    default AppUrl toPublic(AppUrl routed) {
        return table().publicUrls().differ() ? toPublic(routed, locale()) : routed;
    }

    default AppUrl toPublic(AppUrl routed, Locale language) {
        AppUrl from = entrance();
        return from == null ? routed : table().publicUrls().toPublic(routed, from, language);
    }
}
