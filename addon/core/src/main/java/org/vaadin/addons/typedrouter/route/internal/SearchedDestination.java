package org.vaadin.addons.typedrouter.route.internal;

import org.vaadin.addons.typedrouter.route.Destination;

/** What {@link Destination.WithSearch#with} returns. */
public record SearchedDestination(Destination destination, Record search) implements Destination {}
