package org.vaadin.addons.typedrouter.route;

/**
 * Tells whether a route exists at the moment, as a feature flag or a tenant's plan does. It is asked for navigations, and also for menus, links
 * and the sitemap, so it must be quick and change nothing. There may be no UI, and for the sitemap no session.
 */
@FunctionalInterface
public interface RouteCondition {

    /**
     * Returns false to switch the route off. If it throws, the route fails and has no menu item.
     *
     * @param context has the URL and its values, but nothing that guards provide
     */
    boolean holds(GuardContext context);
}
