package org.vaadin.addons.typedrouter.route;

/** Works out a route's head tags from its path values and loader data. It may run with no UI; see {@link RouteMatch#locale()}. */
@FunctionalInterface
public interface RouteHead {

    /** Returns the tags. If it asks for data that has not been loaded, there are none. */
    HeadTags tags(RouteMatch match);
}
