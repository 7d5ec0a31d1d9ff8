package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flow's access control, and who the user is. */
public interface AccessControl extends Serializable {

    /** Tells whether the UI has access control at all. */
    boolean controlsAccess();

    /** Asks about classes, without acting on the answer. */
    boolean allows(EventTarget target, List<Class<? extends Component>> classes);

    /** Tells whether a class has an access annotation of its own. */
    boolean declaresAccess(Class<?> type);

    /** Returns the user's name, an empty string for an anonymous user, or null if this thread cannot tell. */
    @Nullable
    String user();
}
