package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntSupplier;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;

/** Flow's navigation events, its error views and its own renderer. The defaults are for a nested router. */
public interface FlowEvents extends Serializable {

    Lifecycle lifecycle(EventTarget target);

    /**
     * Has Flow's renderer show a stock route, with no write to the history. Returns the HTTP status.
     *
     * @param diverted told, in place of Flow following it, when a listener forwards or reroutes
     */
    default int render(EventTarget target, Rebuild rebuild, SerializableConsumer<Interrupt> diverted) {
        throw new IllegalStateException("Flow renders no route of a nested router");
    }

    /** Has Flow's renderer stop at its next event and run this code instead, which gives the HTTP status. */
    default void breakOff(IntSupplier instead) {
        throw new IllegalStateException("Flow renders no route of a nested router");
    }

    /** Tells whether Flow's renderer is running further up this thread's stack. */
    default boolean isRendering() {
        return false;
    }

    /** Drops the navigation that an observer has postponed, if any. */
    default void dropPostponed() {}

    /** Returns the views that Flow has in place, innermost first. */
    default List<HasElement> activeChain() {
        return List.of();
    }

    /**
     * Returns Flow's error view for an exception.
     *
     * @param lastResort whether the application's own has failed too
     */
    Target errorTarget(String path, Exception exception, boolean lastResort);
}
