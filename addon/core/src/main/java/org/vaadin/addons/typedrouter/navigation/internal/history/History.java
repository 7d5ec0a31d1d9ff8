package org.vaadin.addons.typedrouter.navigation.internal.history;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A list of entries with a current one. The router says during a round trip how it moves, and at the end where it is, so
 * all that happens in one round trip makes one entry at most.
 */
public interface History extends Serializable {

    /** Returns how the current entry was reached. */
    HistoryAction action();

    boolean canGoBack();

    /** Returns the position of the entry that the page belongs to. */
    int index();

    /** The write that has just been made is what the user has entered in a field. */
    void noteInput();

    /** Tells whether there has been such a write since {@link #keepInEntry} was last called in this round trip. */
    boolean hasUnsentInput();

    /** Leaves a location in the current entry, even if this round trip goes on to another. */
    void keepInEntry(RouteLocation location, @Nullable AppUrl background);

    /** A navigation has been accepted, and gets a new entry or the current one. */
    void navigate(boolean push);

    /** The page of a visit is rendered again. If a search write in that visit has asked for a new entry, it still gets one. */
    void refresh(String visit);

    /**
     * The user has come to an entry that exists.
     *
     * @param index its position, or -1 if that is not known
     * @param travel whether the history must move there again, as it went back while the user was being asked
     */
    void arrive(int index, boolean travel);

    /** A navigation has been accepted whose entry something else is adding. */
    void fill(int index);

    /**
     * The search, the fragment or the state of a location has been written.
     *
     * @param state the new state, or null if the write gave none
     * @param isCurrent false for the page under a modal
     * @return the location with the state that its entry is to have
     */
    RouteLocation update(
            RouteLocation location, @Nullable String state, boolean push, int debounceMillis, boolean isCurrent);

    /** A write or a navigation begins. What others have written to the history so far comes before it. */
    void beginChange();

    /** Moves by a number of entries, after this round trip's write. */
    void go(int steps);

    void openModal();

    /** Goes back to the entry before the modal. */
    void closeModal();

    /** Leaves the application's page for another document. */
    void loadDocument(AppUrl url);

    void present(PageChange change);

    /** Focus is not to move to the page that has been presented. */
    void leaveFocus();

    void scroll(BrowserCommand.Scroll scroll, @Nullable Component content);

    /**
     * Writes where the router is.
     *
     * @param background the page under the location, if that is a modal
     * @return the location as it was written
     */
    RouteLocation commit(RouteLocation location, @Nullable AppUrl background);
}
