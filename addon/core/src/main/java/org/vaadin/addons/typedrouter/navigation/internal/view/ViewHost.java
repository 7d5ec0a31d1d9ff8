package org.vaadin.addons.typedrouter.navigation.internal.view;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;

/** What showing views needs from Flow's internals. The defaults are for a nested router, of which Flow and the window learn nothing. */
public interface ViewHost extends Serializable {

    /** Makes Flow's active location and chain, innermost first, say what shows. */
    default void publish(RouteState state, List<? extends HasElement> chain) {}

    /** Makes a component the root of the page, unless it is already. */
    void placeRoot(Component root);

    /** Sets the title; an empty one gives the app shell's. */
    default void setTitle(String title) {}

    /** Returns the name of the browser's window, or null until {@link #askWindowName} has been answered. */
    default @Nullable String windowName() {
        return "";
    }

    default void askWindowName(SerializableRunnable then) {}

    /** Moves the dialogs and notifications of a reloaded page's UI to this one, and closes it. */
    default void succeed(UI previous) {}

    /** Removes Flow's modal components, as it does when a route is refreshed. */
    default void removeModalComponents() {}
}
