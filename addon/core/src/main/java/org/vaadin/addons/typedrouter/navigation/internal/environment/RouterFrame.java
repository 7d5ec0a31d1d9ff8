package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import org.jspecify.annotations.Nullable;

/** What a nested router shows its pages in. Handles inside it belong to that router, and those of its parent to the one around. */
@Tag(Tag.DIV)
public final class RouterFrame extends Component {

    private static final long serialVersionUID = 1L;

    private final boolean inHash;
    private boolean resting;
    private @Nullable Component restingModal;

    /** Makes the frame of a router whose location is in the page's fragment, or else in memory. */
    public RouterFrame(boolean inHash) {
        this.inHash = inHash;
        getElement().getStyle().set("display", "contents");
    }

    public boolean isInHash() {
        return inHash;
    }

    /** Tells whether it has been detached, and not attached again. */
    public boolean isResting() {
        return resting;
    }

    /** Returns the view of the modal that was open when it was detached. That is not inside it, but belongs to it. */
    public @Nullable Component restingModal() {
        return restingModal;
    }

    public void rest(@Nullable Component modal) {
        resting = true;
        restingModal = modal;
    }

    public void wake() {
        resting = false;
        restingModal = null;
    }
}
