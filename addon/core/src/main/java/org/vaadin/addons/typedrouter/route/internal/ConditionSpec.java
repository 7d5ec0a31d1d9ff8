package org.vaadin.addons.typedrouter.route.internal;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.RouteCondition;

/** A condition as its route declares it: by its class, or as an instance. */
public record ConditionSpec(
        @Nullable Class<? extends RouteCondition> type,
        @Nullable RouteCondition instance) {}
