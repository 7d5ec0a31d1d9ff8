package org.vaadin.addons.typedrouter.component;

import java.io.Serializable;
import java.util.function.UnaryOperator;

/**
 * An updater that a component can keep in the session. Write it as a lambda.
 *
 * @param <T> the value that it changes
 */
@FunctionalInterface
public interface SerializableUnaryOperator<T> extends UnaryOperator<T>, Serializable {}
