package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.EnterEvent;

/**
 * Flow's events for one {@link EventTarget}, fired in Flow's order. A listener that forwards or reroutes comes out as an
 * {@link Interrupt}. Chains of instances are innermost first, as in Flow.
 */
public interface Lifecycle extends EnterEvent {

    /**
     * Fires the leave event.
     *
     * @param scope whose observers hear it, or null for the whole UI
     * @param resume run when an observer that has postponed lets the navigation go on and the others have been asked;
     *     it gets their interrupt, if any. Null if the navigation cannot be postponed
     * @return false if an observer has postponed
     */
    boolean leave(@Nullable List<Component> scope, @Nullable SerializableConsumer<@Nullable Interrupt> resume);

    Component instantiate(Class<? extends Component> type);

    /**
     * Fires the enter event in one view or layout.
     *
     * @param showing the views that are still inside it from the page before, which must not hear it
     * @param isView whether it is the target's view, which gets the URL or error parameter first
     */
    void beforeEnter(Component component, List<Component> showing, boolean isView);

    /**
     * Fires the last event.
     *
     * @param scope whose observers hear it, or null for the whole UI
     */
    void afterNavigation(List<Component> chain, @Nullable List<Component> scope);

    /** Returns the HTTP status that an error view has asked for, or 200. */
    int status();
}
