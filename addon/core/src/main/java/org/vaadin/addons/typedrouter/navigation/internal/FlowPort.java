package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.RouteParameters;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** What a UI's router needs from Flow's internals, which only the {@code flow} package touches. */
public interface FlowPort extends Serializable {

    /** Returns the stock route that Flow's registry has at a path, or null. */
    @Nullable
    Target stockRoute(String path);

    /** Tells whether a client-side view of Hilla's has the path. */
    boolean isClientRoute(String path);

    /**
     * Returns Flow's error view for an exception.
     *
     * @param lastResort whether the application's own has failed too
     */
    Target errorTarget(String path, Exception exception, boolean lastResort);

    /** Tells whether the UI has access control at all. */
    boolean controlsAccess();

    /** Asks access control about classes, without acting on the answer. */
    boolean allows(Passage passage, List<Class<? extends Component>> classes);

    /** Tells whether a class has an access annotation of its own. */
    boolean declaresAccess(Class<?> type);

    /** Returns the user's name, an empty string for an anonymous user, or null if this thread cannot tell. */
    @Nullable
    String user();

    /** Tells whether this thread is serving a request of the UI's session. */
    boolean isInRequest();

    Lifecycle lifecycle(Passage passage);

    /** Drops the navigation that an observer has postponed, if any. */
    void dropPostponed();

    /** Makes Flow's active location and chain, innermost first, say what the page shows. */
    void publish(String path, SearchParams search, RouteParameters parameters, List<Component> chain);

    /** Makes a component the root of the page, unless it is already. */
    void placeRoot(Component root);

    /** Returns the title that Flow's annotations give a view, or an empty string. */
    String declaredTitle(Component view, RouteParameters parameters, SearchParams search);

    /** Sets the title; an empty one gives the app shell's. */
    void setTitle(String title);

    /** Returns the name of the browser's window, or null until {@link #askWindowName} has been answered. */
    @Nullable
    String windowName();

    void askWindowName(SerializableRunnable then);

    /** Moves the dialogs and notifications of a reloaded page's UI to this one, and closes it. */
    void succeed(UI previous);

    /** Removes Flow's modal components, as it does when a route is refreshed. */
    void removeModalComponents();
}
