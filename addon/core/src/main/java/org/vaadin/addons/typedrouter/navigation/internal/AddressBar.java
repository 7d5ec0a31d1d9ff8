package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Gathers what a round trip does to the history, and sends it to the browser as one command. */
final class AddressBar implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * A screen has been shown.
     *
     * @param previous what was on top before
     */
    record Arrival(Request request, Screen previous, Stage.Change change, Rendering.Course course) {}

    private final UiRouter router;
    private BrowserCommand next = new BrowserCommand();
    private HistoryAction action = HistoryAction.POP;

    /** What the browser's entry has, as far as the server knows. */
    private @Nullable AppUrl sentAddress;

    private HistoryEntry sentEntry = HistoryEntry.NONE;
    private int seq;

    /** Counts the writes that have been sent. */
    private int written;

    private int index;

    /** Whether the browser is at an entry that the server has not accepted. */
    private boolean away;

    /** Whether the browser has come to its entry in this round trip. A push would then trap the Back button. */
    private boolean pinned;

    private boolean push;
    private boolean mustAnswer;
    private boolean mustWrite;
    private boolean stateIsNew;
    private boolean opensModal;
    private boolean immediate;
    private boolean wasBusy;

    AddressBar(UiRouter router) {
        this.router = router;
    }

    HistoryAction action() {
        return action;
    }

    boolean canGoBack() {
        return index > 0;
    }

    void heard(BrowserMessage message) {
        seq = message.seq();
        away |= message.kind() == BrowserMessage.Kind.POP;
        answer();
    }

    /** Makes sure that a command is sent, as the browser waits for one. */
    void answer() {
        mustAnswer = true;
        router.roundTrips.schedule();
    }

    /** The browser is at this entry already. */
    void standsAt(int position) {
        index = position;
        away = false;
        pinned = true;
        mustWrite = true;
        stateIsNew = true;
        action = HistoryAction.POP;
    }

    /** The browser shows the top screen's URL, but its fragment and state are not known. */
    void unsure(AppUrl address) {
        next.unsure = true;
        sentAddress = address;
        sentEntry = HistoryEntry.NONE;
    }

    /**
     * The router has been woken at an entry that Flow's own router made.
     *
     * @param justArrived whether that was in this round trip
     */
    void startsAt(int position, boolean justArrived) {
        index = position;
        pinned = justArrived;
        mustAnswer = true;
    }

    /** Tells whether the browser will write over the address that it has when it sends this message. */
    boolean overwrites(BrowserMessage message) {
        return away
                || message.written() < written
                || (sentAddress != null
                        && (mustWrite || !router.stage.top().address().equals(sentAddress)));
    }

    /** Other code has written the address. */
    void writtenElsewhere(AppUrl address, int position) {
        index = position;
        sentAddress = address;
        sentEntry = entryOf(router.stage.top());
    }

    void navigated(Arrival arrival) {
        Request request = arrival.request();
        Screen screen = router.stage.top();
        boolean load = request.cause() == Request.Cause.LOAD;
        if (!arrival.course().again()) {
            // A search write that has led to a redirect or an error page still gets its entry.
            push |= request.cause() == Request.Cause.REFRESH && arrival.previous().pushWanted;
            moved(request, arrival.course().held());
            next.leaves |= !load;
            opensModal |= request.cause() == Request.Cause.GO
                    && screen.isModal()
                    && (!arrival.previous().isModal()
                            || Planner.modalOf(arrival.previous()) != Planner.modalOf(screen));
            if (request.cause() == Request.Cause.GO) {
                screen.opened = screen.isModal() && arrival.previous().opened;
            }
        }
        boolean animated =
                arrival.change().animated() || (request.back() ? arrival.previous().animated : screen.animated);
        if (animated
                && !load
                && request.cause() != Request.Cause.REFRESH
                && !arrival.course().again()) {
            next.transition = request.back() ? "back" : "forward";
        }
        next.content = arrival.change().content();
        next.focus = !load && !arrival.course().uncovers() && !screen.pending;
        next.keepFocus = request.move().keepFocus();
        next.scroll = scroll(arrival, screen);
        mustWrite = true;
        router.changed();
    }

    private static BrowserCommand.Scroll scroll(Arrival arrival, Screen screen) {
        Request request = arrival.request();
        if (arrival.course().uncovers() || Boolean.FALSE.equals(request.move().resetScroll())) {
            return BrowserCommand.Scroll.KEEP;
        }
        if (screen.error == null && request.browserHasMoved()) {
            return screen.isModal() && request.cause() == Request.Cause.POP
                    ? BrowserCommand.Scroll.KEEP
                    : BrowserCommand.Scroll.RESTORE;
        }
        if (screen.isModal() || (screen.error == null && request.cause() == Request.Cause.REFRESH)) {
            return BrowserCommand.Scroll.KEEP;
        }
        return arrival.change().restored().isEmpty() || request.move().resetScroll() != null
                ? BrowserCommand.Scroll.TOP
                : BrowserCommand.Scroll.KEPT;
    }

    /** A request has been accepted, with or without a navigation. */
    void moved(Request request, boolean held) {
        immediate = true;
        stateIsNew = true;
        if (request.browserHasMoved()) {
            standsAt(request.index());
            next.at = held && request.cause() == Request.Cause.POP ? Integer.valueOf(request.index()) : null;
        } else {
            away &= request.cause() == Request.Cause.REFRESH;
            push |= request.move().push();
            noteAction();
        }
    }

    /** A screen's search, fragment or state has been written. */
    void wrote(Screen screen, Move move) {
        if (move.state() != null) {
            screen.state = move.state();
            stateIsNew = true;
        } else if (move.push() && !stateIsNew && screen == router.stage.top()) {
            // State belongs to its entry, so a new entry starts with none.
            screen.state = screen.address().equals(sentAddress) ? sentEntry.state() : "";
        }
        screen.pushWanted |= move.push();
        immediate |= move.debounceMillis() == 0;
        next.debounceMillis = Math.max(next.debounceMillis, move.debounceMillis());
        noteAction();
    }

    void scroll(BrowserCommand.Scroll scroll, @Nullable Component content) {
        next.scroll = scroll;
        next.content = next.content == null ? content : next.content;
        mustAnswer = true;
    }

    private void noteAction() {
        if (!pinned) {
            action = push || router.stage.top().pushWanted ? HistoryAction.PUSH : HistoryAction.REPLACE;
        }
    }

    void go(int steps) {
        next.go += steps;
        answer();
    }

    void closeModal() {
        next.closeModal = true;
        answer();
    }

    void loadDocument(Request request) {
        next.load = request.url().toString();
        away = false;
        answer();
    }

    HistoryEntry entryOf(Screen screen) {
        return new HistoryEntry(
                screen.visit,
                screen.state,
                screen.mask == null ? null : screen.url(),
                screen.unmaskOnReload,
                screen.isModal() ? router.stage.page.url() : null,
                screen.isModal() && screen.opened,
                screen.animated);
    }

    /** Has the browser send a request at once. What has been gathered so far waits for that. */
    void askForRequest(Browser browser) {
        BrowserCommand command = new BrowserCommand();
        command.seq = seq;
        command.written = written;
        command.busy = true;
        command.wakeMillis = 0;
        wasBusy = true;
        browser.send(command);
    }

    /**
     * Ends the round trip.
     *
     * @param wakeMillis when the browser is to ask again, or -1
     */
    void send(Browser browser, boolean busy, int wakeMillis) {
        BrowserCommand command = next;
        Trip trip = router.trips.current();
        boolean arriving = away && trip != null && trip.awaitsLoaders();
        if (!router.stage.blank && !arriving && command.load.isEmpty()) {
            write(command, router.stage.top());
        }
        written += command.write == BrowserCommand.Write.NONE ? 0 : 1;
        command.seq = seq;
        command.written = written;
        command.busy = busy;
        command.wakeMillis = wakeMillis;
        command.debounceMillis = immediate ? 0 : command.debounceMillis;
        if (command.write != BrowserCommand.Write.NONE
                || mustAnswer
                || mustWrite
                || busy
                || wasBusy
                || wakeMillis >= 0) {
            browser.send(command);
        }
        next = new BrowserCommand();
        router.stage.showing().forEach(screen -> screen.pushWanted = false);
        wasBusy = busy;
        pinned = false;
        push = false;
        mustAnswer = false;
        mustWrite = false;
        stateIsNew = false;
        opensModal = false;
        immediate = false;
    }

    private void write(BrowserCommand command, Screen top) {
        AppUrl address = top.address();
        HistoryEntry entry = entryOf(top);
        // A link to where the user is makes no entry, as in a browser.
        boolean differs = !address.equals(sentAddress)
                || !entry.state().equals(sentEntry.state())
                || !Objects.equals(entry.routed(), sentEntry.routed());
        boolean pushes = differs && !pinned && (push || top.pushWanted);
        if (pushes && opensModal && top.isModal()) {
            top.opened = true;
            entry = entryOf(top);
        }
        if (top.isModal()) {
            command.modal = pushes && opensModal ? BrowserCommand.ModalState.OPENS : BrowserCommand.ModalState.STAYS;
        }
        command.restore = away;
        if (differs || away || (!command.unsure && (mustWrite || !entry.equals(sentEntry)))) {
            command.write = pushes ? BrowserCommand.Write.PUSH : BrowserCommand.Write.REPLACE;
        }
        if (command.write != BrowserCommand.Write.NONE || command.unsure) {
            command.url = address.toString();
            command.entry = entry.format();
        }
        index += pushes ? 1 : 0;
        away = false;
        sentAddress = address;
        sentEntry = entry;
    }
}
