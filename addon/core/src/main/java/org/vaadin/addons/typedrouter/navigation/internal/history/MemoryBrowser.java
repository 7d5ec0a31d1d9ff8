package org.vaadin.addons.typedrouter.navigation.internal.history;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Does to a list of entries what the script does to the browser's history. It serves a nested router, and the test kit. */
public final class MemoryBrowser implements Browser {

    private static final long serialVersionUID = 1L;

    /** @param anchor the position of the entry that closing the modal goes back to, or -1 */
    private record Entry(AppUrl url, String stored, int anchor) implements Serializable {}

    private final int maxEntries;
    private final List<Entry> entries = new ArrayList<>();
    private final Queue<BrowserCommand> commands = new ArrayDeque<>();

    /** The position of the oldest entry that is left. Positions count from the first that there ever was. */
    private int first;

    private int index;
    private int shown;
    private int seq;
    private int written;
    private boolean busy;

    public MemoryBrowser(AppUrl start, int maxEntries) {
        this.maxEntries = maxEntries;
        entries.add(new Entry(start, "", -1));
    }

    @Override
    public void takeOver() {
        // There is no other router to take over from.
    }

    @Override
    public void send(BrowserCommand command) {
        commands.add(command);
    }

    @Override
    public boolean canGoBack(int position) {
        return position > first;
    }

    @Override
    public void flowWrote(AppUrl address, boolean push) {
        BrowserCommand command = new BrowserCommand();
        command.seq = seq;
        command.written = written;
        command.busy = busy;
        command.url = address.toString();
        command.write = push && !address.equals(url()) ? BrowserCommand.Write.PUSH : BrowserCommand.Write.REPLACE;
        commands.add(command);
    }

    /** Starts over with a new document at the current entry. */
    public void load() {
        commands.clear();
        shown = index;
        seq = 0;
        busy = false;
    }

    /** Tells whether the router has asked for another request. */
    public boolean isBusy() {
        return busy;
    }

    public AppUrl url() {
        return current().url();
    }

    public List<AppUrl> urls() {
        return entries.stream().map(Entry::url).toList();
    }

    /** Returns the current entry's place in {@link #urls()}. */
    public int index() {
        return index - first;
    }

    public boolean canGo(int steps) {
        return (long) index() + steps >= 0 && (long) index() + steps < entries.size();
    }

    /** Moves to an entry that exists, and returns what a browser would report. */
    public BrowserMessage go(int steps) {
        index += steps;
        seq++;
        return message(BrowserMessage.Kind.POP, url(), true);
    }

    /**
     * Carries out the commands so far, and returns how far they ask to move in the history.
     *
     * @param asked how far earlier ones have asked to, if that move has not been made yet
     */
    public int applyCommands(int asked) {
        int go = asked;
        for (BrowserCommand command; (command = commands.poll()) != null; ) {
            busy = command.busy || command.wakeMillis == 0;
            written = command.written;
            if (!command.leftUrl.isEmpty() && shown >= first) {
                Entry left = entries.get(shown - first);
                entries.set(shown - first, new Entry(AppUrl.parse(command.leftUrl), command.leftEntry, left.anchor()));
            }
            if (command.seq != seq) {
                continue;
            }
            if (command.restore || command.at != null) {
                index = command.at == null ? shown : Math.max(first, Math.min(command.at, first + entries.size() - 1));
            }
            if (command.write != BrowserCommand.Write.NONE || command.unsure) {
                write(command);
            }
            boolean closes = command.closeModal && current().anchor() >= 0;
            for (int steps : closes ? List.of(Math.max(first, current().anchor()) - index) : command.moves) {
                go += canGo(go + steps) ? steps : 0;
            }
        }
        return go;
    }

    public BrowserMessage message(BrowserMessage.Kind kind, AppUrl url, boolean exact) {
        return new BrowserMessage(
                kind, url, HistoryEntry.parse(current().stored()), seq, index, index < shown, exact, written, "");
    }

    private Entry current() {
        return entries.get(index());
    }

    private void write(BrowserCommand command) {
        int anchor = switch (command.modal) {
            case NONE -> -1;
            case OPENS -> index;
            case STAYS -> current().anchor();
        };
        Entry entry = new Entry(command.url.isEmpty() ? url() : AppUrl.parse(command.url), command.entry, anchor);
        if (command.write == BrowserCommand.Write.PUSH) {
            entries.subList(index() + 1, entries.size()).clear();
            entries.add(entry);
            index++;
        } else {
            entries.set(index(), entry);
        }
        if (entries.size() > maxEntries) {
            entries.remove(0);
            first++;
        }
        shown = index;
    }
}
