package org.vaadin.addons.typedrouter.component;

import java.io.Serializable;
import java.util.function.BooleanSupplier;

/** A condition that a component can keep in the session. Write it as a lambda. */
@FunctionalInterface
public interface SerializableBooleanSupplier extends BooleanSupplier, Serializable {}
