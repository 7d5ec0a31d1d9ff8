package org.vaadin.addons.typedrouter.navigation.internal.environment;

import java.io.Serializable;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.internal.DestinationValues;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.schema.internal.search.Tokens;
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

    /** Returns what tells the user's session from others, or null for a request that has come with none. */
    @Nullable
    String sessionId();

    /** Returns where the values of tokens are. Only a UI has them. */
    default Tokens tokens() {
        return Tokens.NONE;
    }

    /** Returns the routes to match with, if they are not the application's. */
    default @Nullable OwnRoutes ownRoutes() {
        return null;
    }

    /** Returns the routes to match with. */
    default RouteTable table() {
        OwnRoutes own = ownRoutes();
        return own == null ? app().table() : own.table(app());
    }

    /** Tells whether a redirect names a destination that only a router further out can have. */
    default boolean leadsOutside(Redirect redirect) {
        return ownRoutes() != null
                && redirect.destination()
                        .filter(to -> !table().has(DestinationValues.typeOf(to)))
                        .isPresent();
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

    /**
     * Returns the public form of a routed path. A document stores its loader results under this path, and the UI that follows finds them by
     * it.
     */
    default String publicPath(String routedPath) {
        return toPublic(PublicUrls.ROOT.withPath(routedPath)).path();
    }
}
