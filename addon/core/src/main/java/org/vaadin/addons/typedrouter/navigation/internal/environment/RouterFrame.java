package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;

/** What a nested router shows its pages in. Handles inside it belong to that router, and those of its parent to the one around. */
@Tag(Tag.DIV)
public final class RouterFrame extends Component {

    private static final long serialVersionUID = 1L;

    private final boolean inHash;
    private boolean resting;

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

    public void setResting(boolean next) {
        resting = next;
    }
}
