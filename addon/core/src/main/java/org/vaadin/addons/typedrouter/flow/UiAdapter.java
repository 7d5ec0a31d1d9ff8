package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.FlowPort;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;

/** What the routers of a UI all get from Flow in the same way. */
interface UiAdapter extends FlowPort {

    UI ui();

    @Override
    default boolean declaresAccess(Class<?> type) {
        return Access.declaresAccess(type);
    }

    @Override
    default @Nullable String user() {
        return caller() == Caller.NOBODY ? null : Access.user(ui());
    }

    @Override
    default Caller caller() {
        return Callers.of(ui());
    }

    @Override
    default void requireSignals() {
        FlowInternals.requireSignals();
    }

    @Override
    default Registration effect(Component owner, SerializableRunnable code) {
        return FlowInternals.effect(owner, code);
    }
}
