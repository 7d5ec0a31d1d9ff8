package org.vaadin.addons.typedrouter.navigation.internal.history;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The history of the browser's tab. It gathers what a round trip does, and sends it to the script as one command. */
public final class BrowserHistory implements History {
    private static final long serialVersionUID = 1L;

    /** What this round trip asks of its write. */
    private static final class Pending implements Serializable {
        private static final long serialVersionUID = 1L;

        final BrowserCommand command = new BrowserCommand();
        final Set<String> visitsThatPush = new HashSet<>(0);
        boolean push;
        boolean mustAnswer;
        boolean mustWrite;
        boolean stateIsNew;
        boolean opensModal;
        boolean immediate;
        boolean hasInput;

        /** What the entry that the browser shows is to keep. */
        @Nullable
        AppUrl keptAddress;

        /** Whether the browser has come to its entry in this round trip. A push would then trap the Back button. */
        boolean pinned;

        /** Whether Flow's client router is adding the entry. */
        boolean filled;

        boolean pageChanged;

        /** Whether the router has done more than follow Flow. */
        boolean own;
    }

    private final RouteEnvironment environment;
    private Browser browser;
    private Pending pending = new Pending();
    private HistoryAction action = HistoryAction.POP;

    /** What the browser's entry has, as far as the server knows. It is a public URL. */
    private @Nullable AppUrl sentAddress;

    private HistoryEntry sentEntry = HistoryEntry.NONE;
    private int index;
    private int seq;

    /** Counts the writes that have been sent. */
    private int written;

    /** Whether the browser is at an entry that the server has not accepted. */
    private boolean away;

    /** Whether the entry is one of Flow's, whose fragment and state are not known. */
    private boolean entryIsFlows;

    /** Whether the script has links, Back and Forward, rather than Flow's client router. */
    private boolean inCharge;

    private boolean wasBusy;

    public BrowserHistory(RouteEnvironment environment, Browser browser) {
        this.environment = environment;
        this.browser = browser;
    }

    @Override
    public HistoryAction action() {
        return action;
    }

    @Override
    public boolean canGoBack() {
        return browser.canGoBack(index);
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void noteInput() {
        pending.hasInput = true;
    }

    @Override
    public boolean hasUnsentInput() {
        // After a move in this round trip, the page no longer belongs to the entry that the browser shows.
        return pending.hasInput && !pending.stateIsNew && !pending.pinned;
    }

    @Override
    public void keepInEntry(RouteLocation location, @Nullable AppUrl background) {
        pending.hasInput = false;
        pending.keptAddress = addressOf(location);
        pending.command.leftUrl = pending.keptAddress.toString();
        pending.command.leftEntry = location.toEntry(background).format();
        pending.mustAnswer = true;
    }

    @Override
    public void navigate(boolean push) {
        away = false;
        entryIsFlows &= pending.pinned;
        accept(push);
    }

    @Override
    public void refresh(String visit) {
        accept(pending.visitsThatPush.contains(visit));
    }

    private void accept(boolean push) {
        pending.own = true;
        pending.immediate = true;
        pending.stateIsNew = true;
        pending.push |= push;
        noteAction(false);
    }

    @Override
    public void arrive(int position, boolean travel) {
        standAt(position);
        action = HistoryAction.POP;
        pending.command.at = travel ? Integer.valueOf(position) : null;
    }

    @Override
    public void fill(int position) {
        standAt(position);
        action = HistoryAction.PUSH;
        pending.filled = true;
        pending.command.afterFlow = true;
    }

    private void standAt(int position) {
        index = position < 0 ? index : position;
        away = false;
        entryIsFlows &= position < 0;
        pending.own = true;
        pending.pinned = true;
        pending.mustWrite = true;
        pending.stateIsNew = true;
        pending.immediate = true;
    }

    @Override
    public RouteLocation update(
            RouteLocation location, @Nullable String state, boolean push, int debounceMillis, boolean isCurrent) {
        String next = state == null ? location.state() : state;
        if (state == null && push && !pending.stateIsNew && isCurrent) {
            // State belongs to its entry, so a new entry starts with none.
            next = addressOf(location).equals(sentAddress) ? sentEntry.state() : "";
        }
        pending.own = true;
        pending.stateIsNew |= state != null;
        if (push) {
            pending.visitsThatPush.add(location.visit());
        }
        pending.immediate |= debounceMillis == 0;
        pending.command.debounceMillis = Math.max(pending.command.debounceMillis, debounceMillis);
        noteAction(isCurrent && pending.visitsThatPush.contains(location.visit()));
        return location.withState(next);
    }

    private void noteAction(boolean searchPushes) {
        if (!pending.pinned) {
            action = pending.push || searchPushes ? HistoryAction.PUSH : HistoryAction.REPLACE;
        }
    }

    @Override
    public void beginChange() {
        pending.command.afterFlow |= browser.hasFlowWrite();
    }

    @Override
    public void go(int steps) {
        pending.command.moves.add(steps);
        pending.mustAnswer = true;
    }

    @Override
    public void openModal() {
        pending.opensModal = true;
    }

    @Override
    public void closeModal() {
        pending.command.closeModal = true;
        pending.mustAnswer = true;
    }

    @Override
    public void loadDocument(AppUrl url) {
        pending.command.load = url.toString();
        pending.mustAnswer = true;
        away = false;
    }

    @Override
    public void present(PageChange change) {
        BrowserCommand command = pending.command;
        command.leaves |= change.leaves();
        command.transition = change.transition().isEmpty() ? command.transition : change.transition();
        command.content = change.content();
        command.scroll = change.scroll();
        command.focus = change.focus();
        command.keepFocus = change.keepFocus();
        pending.mustWrite = true;
        pending.pageChanged = true;
    }

    @Override
    public void leaveFocus() {
        pending.command.focus = false;
    }

    @Override
    public void scroll(BrowserCommand.Scroll scroll, @Nullable Component content) {
        BrowserCommand command = pending.command;
        command.scroll = scroll;
        command.content = command.content == null ? content : command.content;
        pending.mustAnswer = true;
    }

    @Override
    public RouteLocation commit(RouteLocation location, @Nullable AppUrl background) {
        BrowserCommand command = pending.command;
        if (!command.load.isEmpty()) {
            return location;
        }
        AppUrl address = addressOf(location);
        HistoryEntry entry = location.toEntry(background);
        if (address.equals(pending.keptAddress) && !pending.pinned) {
            command.leftUrl = "";
        } else if (pending.keptAddress != null) {
            sentAddress = pending.keptAddress;
        }
        // A link to where the user is makes no entry, as in a browser.
        boolean differs = !address.equals(sentAddress)
                || !entry.state().equals(sentEntry.state())
                || !Objects.equals(entry.routed(), sentEntry.routed())
                || (pending.visitsThatPush.contains(location.visit())
                        && !Objects.equals(entry.nested(), sentEntry.nested()));
        boolean pushes =
                differs && !pending.pinned && (pending.push || pending.visitsThatPush.contains(location.visit()));
        boolean opens = background != null && pending.opensModal && (pushes || pending.filled);
        RouteLocation result = opens ? location.withOpened(true) : location;
        entry = opens ? result.toEntry(background) : entry;
        if (background != null) {
            command.modal = opens ? BrowserCommand.ModalState.OPENS : BrowserCommand.ModalState.STAYS;
        }
        command.restore = away;
        command.unsure = entryIsFlows && !inCharge;
        if (differs || away || (!command.unsure && (pending.mustWrite || !entry.equals(sentEntry)))) {
            command.write = pushes ? BrowserCommand.Write.PUSH : BrowserCommand.Write.REPLACE;
        }
        if (command.write != BrowserCommand.Write.NONE || command.unsure) {
            // Flow may have written another address since, which the script will report.
            command.url = entryIsFlows && inCharge && !differs ? "" : address.toString();
            command.entry = entry.format();
        }
        index += pushes ? 1 : 0;
        away = false;
        entryIsFlows = false;
        sentAddress = address;
        sentEntry = entry;
        return result;
    }

    private AppUrl addressOf(RouteLocation location) {
        return environment.toPublic(location.address());
    }

    /** Tells whether the history is Flow's, and this round trip does not change that. Nothing is then written. */
    public boolean isFlowsAlone(boolean needed) {
        return !inCharge && !needed && !pending.own && !pending.mustAnswer && !wasBusy;
    }

    public boolean isInCharge() {
        return inCharge;
    }

    /**
     * Ends the round trip.
     *
     * @param needed whether the page needs the script to have links, Back and Forward
     * @param wakeMillis when the browser is to ask again, or -1
     */
    public void send(boolean needed, boolean busy, boolean pagePending, int wakeMillis) {
        BrowserCommand command = pending.command;
        command.pagePending = pagePending;
        if (isFlowsAlone(needed)) {
            entryIsFlows = true;
            pending = new Pending();
            return;
        }
        boolean writes = command.write != BrowserCommand.Write.NONE;
        boolean sends = writes
                || command.unsure
                || pending.mustAnswer
                || pending.mustWrite
                || busy
                || wasBusy
                || wakeMillis >= 0;
        boolean borrows = !inCharge && sends;
        if (!inCharge && (needed || sends)) {
            inCharge = true;
            browser.takeOver();
        }
        written += writes && !command.url.isEmpty() ? 1 : 0;
        command.debounceMillis = pending.immediate ? 0 : command.debounceMillis;
        if (sends) {
            command.go = sumOf(command.moves);
            browser.send(stamped(command, busy, wakeMillis));
        }
        if (inCharge && !needed && (pending.pageChanged || borrows)) {
            inCharge = false;
            entryIsFlows = true;
            browser.release();
        }
        wasBusy = busy;
        pending = new Pending();
    }

    /**
     * Adds moves up into one. A browser ignores the whole move if it leads past its first entry, so any move but the first is left out if
     * it would lead back out of the application.
     */
    private int sumOf(List<Integer> moves) {
        int sum = 0;
        for (int i = 0; i < moves.size(); i++) {
            sum += i == 0 || index + sum + moves.get(i) >= 0 ? moves.get(i) : 0;
        }
        return sum;
    }

    /** Has the browser send a request at once. What has been gathered so far waits for that. */
    public void askForRequest() {
        wasBusy = true;
        BrowserCommand command = new BrowserCommand();
        command.pagePending = true;
        browser.send(stamped(command, true, 0));
    }

    private BrowserCommand stamped(BrowserCommand command, boolean busy, int wakeMillis) {
        command.seq = seq;
        command.written = written;
        command.busy = busy;
        command.wakeMillis = wakeMillis;
        return command;
    }

    /** Takes note of a message, for whose answer the script waits. */
    public void heard(BrowserMessage message) {
        seq = message.seq();
        // While Flow was in charge, only the script has counted the entries.
        index = inCharge || message.kind() == BrowserMessage.Kind.POP ? index : message.index();
        away |= message.kind() == BrowserMessage.Kind.POP;
        pending.mustAnswer = true;
    }

    /** Tells whether the browser will write over the address that it had when it sent this message. */
    public boolean overwrites(BrowserMessage message, RouteLocation location) {
        return away
                || message.written() < written
                || (sentAddress != null
                        && (pending.mustWrite || !addressOf(location).equals(sentAddress)));
    }

    /** The browser may have missed any number of commands, so the next one tells it again where it is. */
    public void resend() {
        if (inCharge) {
            browser.takeOver();
            pending.mustWrite = true;
            pending.immediate = true;
            pending.command.index = index;
        }
    }

    /** Other code has written the address. */
    public void writtenElsewhere(AppUrl address, HistoryEntry entry, int position) {
        index = position;
        sentAddress = address;
        sentEntry = entry;
    }

    /** Flow has written an address, or has had its client router do so. */
    public void flowWrote(AppUrl address, boolean push) {
        browser.flowWrote(address, push);
        index += push ? 1 : 0;
    }

    /**
     * The browser is at an entry that Flow has made.
     *
     * @param position its place, or -1 if that is not news
     * @param justArrived whether that was in this round trip
     */
    public void followFlow(AppUrl address, int position, boolean justArrived) {
        index = position < 0 ? index : position;
        away = false;
        entryIsFlows = true;
        sentAddress = address;
        sentEntry = HistoryEntry.NONE;
        pending.pinned = justArrived;
        pending.pageChanged |= justArrived;
        pending.command.afterFlow = true;
    }

    /** Flow has shown the page that the document was loaded with, at an entry that the script has described. */
    public void followLoad(int position) {
        boolean own = pending.own;
        arrive(position, false);
        pending.own = own;
    }

    /** Has this round trip write the address, if the last one is Flow's. */
    public void forgetFlowsAddress() {
        if (entryIsFlows) {
            sentAddress = null;
            pending.own = true;
        }
    }

    /** Notes how Flow has reached the entry. */
    public void setAction(HistoryAction next) {
        action = next;
    }

    /** See {@link Browser#start()}. */
    public void start() {
        browser.start();
    }

    /** See {@link Browser#setHead}. */
    public void setHead(Map<String, String> tags) {
        browser.setHead(tags);
    }

    /** See {@link Browser#keepAddress()}. */
    public void keepAddress() {
        browser.keepAddress();
    }

    /** Puts something else in the place of the script. */
    public void setBrowser(Browser next) {
        browser = next;
        inCharge = false;
    }
}
