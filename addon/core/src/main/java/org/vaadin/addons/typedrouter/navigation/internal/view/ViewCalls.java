package org.vaadin.addons.typedrouter.navigation.internal.view;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Knows which view's code the router is running, so that what that code makes can be given to the view. */
public final class ViewCalls implements Serializable {
    private static final long serialVersionUID = 1L;

    private transient @Nullable Mount running;
    private transient boolean updating;

    /** Returns the view whose constructor, observer or subscriber is running. */
    public @Nullable Mount running() {
        return running;
    }

    /** Tells whether views are learning of the URL, in enter and after-navigation observers or in subscribers. */
    public boolean isUpdating() {
        return updating;
    }

    public void runAs(@Nullable Mount mount, Runnable code) {
        Mount outer = running;
        running = mount;
        try {
            code.run();
        } finally {
            running = outer;
        }
    }

    /** Runs code in which views learn of the URL. */
    public void update(Runnable code) {
        boolean outer = updating;
        updating = true;
        try {
            code.run();
        } finally {
            updating = outer;
        }
    }
}
