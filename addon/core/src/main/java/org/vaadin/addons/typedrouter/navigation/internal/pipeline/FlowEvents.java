package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntSupplier;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;

/** Flow's navigation events, its error views and its own renderer. */
public interface FlowEvents extends Serializable {

    Lifecycle lifecycle(EventTarget target);

    /**
     * Has Flow's renderer show a stock route, with no write to the history. Returns the HTTP status.
     *
     * @param diverted told, in place of Flow following it, when a listener forwards or reroutes
     */
    int render(EventTarget target, Rebuild rebuild, SerializableConsumer<Interrupt> diverted);

    /** Has Flow's renderer stop at its next event and run this code instead, which gives the HTTP status. */
    void breakOff(IntSupplier instead);

    /** Drops the navigation that an observer has postponed, if any. */
    void dropPostponed();

    /** Returns the views that Flow has in place, innermost first. */
    List<HasElement> activeChain();

    /**
     * Returns Flow's error view for an exception.
     *
     * @param lastResort whether the application's own has failed too
     */
    Target errorTarget(String path, Exception exception, boolean lastResort);
}
