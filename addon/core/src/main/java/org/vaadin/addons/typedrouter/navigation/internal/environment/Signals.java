package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;

/** Vaadin 25's signals, whose types the jar cannot name. */
public interface Signals extends Serializable {

    /** Throws {@link UnsupportedOperationException} on a version of Vaadin that has none. */
    void requireSignals();

    /** Runs code now, and again whenever a signal that it has read changes. */
    Registration effect(Component owner, SerializableRunnable code);
}
