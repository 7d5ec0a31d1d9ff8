package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import org.vaadin.addons.typedrouter.flow.access.Access;
import org.vaadin.addons.typedrouter.flow.access.AccessControls;
import org.vaadin.addons.typedrouter.flow.access.Callers;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.navigation.internal.FlowPort;
import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessQuestion;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;

/** What the routers of a UI all get from Flow in the same way. */
public interface UiAdapter extends FlowPort {

    UI ui();

    @Override
    default boolean declaresAccess(Class<?> type) {
        return Access.declaresAccess(type);
    }

    @Override
    default String user(Caller caller) {
        return Access.user(ui().getSession().getService(), AccessControls.of(ui()), caller);
    }

    @Override
    default Clearance ask(AccessQuestion question, Caller caller) {
        return Access.allows(ui().getSession().getService(), AccessControls.of(ui()), onItsPage(question), caller)
                ? Clearance.OPEN
                : Clearance.DENIED;
    }

    /** Returns a question with the path and the search that access control is to see. */
    default AccessQuestion onItsPage(AccessQuestion question) {
        return question;
    }

    @Override
    default Caller caller() {
        return Callers.of(ui());
    }

    @Override
    default boolean isResynchronizing() {
        return isResynchronizing(ui());
    }

    static boolean isResynchronizing(UI ui) {
        return ui.getInternals().getStateTree().isPreparingForResync();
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
