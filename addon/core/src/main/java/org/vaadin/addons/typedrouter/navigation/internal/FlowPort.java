package org.vaadin.addons.typedrouter.navigation.internal;

import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessControl;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Signals;
import org.vaadin.addons.typedrouter.navigation.internal.matching.StockRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.FlowEvents;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewHost;

/** All that a router needs from Flow's internals, which only the {@code flow} package touches. */
public interface FlowPort extends StockRoutes, ViewHost, FlowEvents, AccessControl, RoundTrip.Requests, Signals {

    /** Tells whether Flow is detaching and attaching all components only to send the whole page again. */
    boolean isResynchronizing();
}
