package org.vaadin.addons.typedrouter.navigation.internal.history;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the browser must do at the end of one round trip, in the order of the fields. */
public final class BrowserCommand implements Serializable {

    private static final long serialVersionUID = 1L;

    public enum Write {
        NONE,
        REPLACE,
        PUSH
    }

    public enum Scroll {
        KEEP,
        /** To the fragment's target, or else to the top. */
        TOP,
        /** To the fragment's target, if there is one. */
        FRAGMENT,
        /** To where the entry was left. */
        RESTORE,
        /** To where the entry was left, if the script has saved that, and else nowhere. */
        SAVED,
        /** To where the kept view was left. */
        KEPT,
        /** To where the list was left with this search, or else to the top. */
        RECALLED
    }

    public enum ModalState {
        NONE,
        /** The entry opens a modal; closing goes back to the entry before it. */
        OPENS,
        STAYS
    }

    /** The last {@link BrowserMessage#seq} that the server has seen. */
    public int seq;

    /** How many writes the server has sent, this one included. */
    public int written;

    /** Whether the page changes, so that its scroll positions must be saved before the DOM does. */
    public boolean leaves;

    /** {@code forward}, {@code back}, or empty for no transition. */
    public String transition = "";

    /** What the entry that the page has shown so far is to hold when the browser is next there, or empty. */
    public String leftUrl = "";

    public String leftEntry = "";

    /** The position that the entry should have, if the browser may have missed the command that added it, or -1. */
    public int index = -1;

    /** Whether to return first to the entry that the page shows, after a refused Back or Forward. */
    public boolean restore;

    /** The entry to go to first, when a refused Back or Forward is allowed after all. */
    public @Nullable Integer at;

    public Write write = Write.NONE;

    /** Empty to leave the address as it is. */
    public String url = "";

    public String entry = "";
    public int debounceMillis;
    public ModalState modal = ModalState.NONE;

    /** Whether the server has not been told the entry's fragment and state, which the browser must keep and send. */
    public boolean unsure;

    public Scroll scroll = Scroll.KEEP;

    /** The outermost view that has changed. */
    public @Nullable Component content;

    /** Whether to move focus to the content and announce the title. */
    public boolean focus;

    /** Whether to leave focus where it is all the same. */
    public boolean keepFocus;

    /** Whether it comes after the writes that Flow makes in the same response. */
    public boolean afterFlow;

    /** The moves to make in the history after the write, one after another. One that leads to no entry is left out. */
    public final List<Integer> moves = new ArrayList<>(0);

    /** The same as one move, which is all that a browser can make at a time. */
    public int go;

    public boolean closeModal;

    /** A URL to load as a new document, because a client-side view has it. */
    public String load = "";

    /** When to send a tick, or -1. */
    public int wakeMillis = -1;

    /** Whether any loader or mutation is running. */
    public boolean busy;
    /** Whether the page that the user has asked for is still to come, so that the clicked link stays pending. */
    public boolean pagePending;

    /** Takes over what an earlier command of the same response asked for. */
    public void absorb(BrowserCommand earlier) {
        if (write == Write.NONE) {
            url = earlier.url;
            entry = earlier.entry;
            debounceMillis = earlier.debounceMillis;
        }
        write = write.compareTo(earlier.write) >= 0 ? write : earlier.write;
        modal = modal == ModalState.STAYS && earlier.modal == ModalState.OPENS ? earlier.modal : modal;
        scroll = scroll == Scroll.KEEP ? earlier.scroll : scroll;
        transition = transition.isEmpty() ? earlier.transition : transition;
        content = content == null ? earlier.content : content;
        at = at == null ? earlier.at : at;
        load = load.isEmpty() ? earlier.load : load;
        if (!earlier.leftUrl.isEmpty()) {
            leftUrl = earlier.leftUrl;
            leftEntry = earlier.leftEntry;
        }
        index = Math.max(index, earlier.index);
        leaves |= earlier.leaves;
        afterFlow |= earlier.afterFlow;
        restore |= earlier.restore;
        unsure |= earlier.unsure;
        keepFocus = focus ? keepFocus : earlier.keepFocus;
        focus |= earlier.focus;
        closeModal |= earlier.closeModal;
        moves.addAll(0, earlier.moves);
        go += earlier.go;
    }
}
