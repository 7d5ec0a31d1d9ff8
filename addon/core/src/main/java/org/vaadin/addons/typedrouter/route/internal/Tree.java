package org.vaadin.addons.typedrouter.route.internal;

import java.util.List;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** A {@link RouteTree} as the router reads it. */
public record Tree(List<RouteNode> nodes) implements RouteTree {}
