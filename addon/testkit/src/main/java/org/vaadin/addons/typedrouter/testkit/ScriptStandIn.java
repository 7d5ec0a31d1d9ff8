package org.vaadin.addons.typedrouter.testkit;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Does to a list of entries what the browser script does to the history. */
final class ScriptStandIn implements Browser {

    private static final long serialVersionUID = 1L;

    /** @param anchor the entry that closing the modal goes back to, or -1 */
    record Entry(AppUrl url, String stored, int anchor) implements Serializable {}

    final List<Entry> entries = new ArrayList<>();
    int index;
    int seq;

    private final Queue<BrowserCommand> commands = new ArrayDeque<>();
    private int shown;
    private int written;
    private boolean busy;

    @Override
    public void takeOver() {
        // There is no other router to take over from.
    }

    @Override
    public void send(BrowserCommand command) {
        commands.add(command);
    }

    @Override
    public void flowWrote(AppUrl address, boolean push) {
        BrowserCommand command = new BrowserCommand();
        command.seq = seq;
        command.written = written;
        command.busy = busy;
        command.url = address.toString();
        command.write =
                push && !address.equals(current().url()) ? BrowserCommand.Write.PUSH : BrowserCommand.Write.REPLACE;
        commands.add(command);
    }

    /** Starts over with a new document at the current entry. */
    void load() {
        commands.clear();
        shown = index;
        seq = 0;
        busy = false;
    }

    boolean isBusy() {
        return busy;
    }

    Entry current() {
        return entries.get(index);
    }

    void push(Entry entry) {
        entries.subList(Math.min(index + 1, entries.size()), entries.size()).clear();
        entries.add(entry);
        index = entries.size() - 1;
    }

    /** Carries out the commands so far, and returns how far they ask to move in the history. */
    int applyCommands() {
        int go = 0;
        for (BrowserCommand command; (command = commands.poll()) != null; ) {
            busy = command.busy;
            written = command.written;
            if (command.seq != seq) {
                continue;
            }
            if (command.restore || command.at != null) {
                index = command.at == null ? shown : Math.min(command.at, entries.size() - 1);
            }
            if (command.write != BrowserCommand.Write.NONE || command.unsure) {
                write(command);
            }
            go += command.closeModal && current().anchor() >= 0 ? current().anchor() - index : command.go;
        }
        return go;
    }

    private void write(BrowserCommand command) {
        int anchor = switch (command.modal) {
            case NONE -> -1;
            case OPENS -> index;
            case STAYS -> current().anchor();
        };
        Entry entry =
                new Entry(command.url.isEmpty() ? current().url() : AppUrl.parse(command.url), command.entry, anchor);
        if (command.write == BrowserCommand.Write.PUSH || entries.isEmpty()) {
            push(entry);
        } else {
            entries.set(index, entry);
        }
        shown = index;
    }

    BrowserMessage message(BrowserMessage.Kind kind, AppUrl url) {
        return message(kind, url, true);
    }

    BrowserMessage message(BrowserMessage.Kind kind, AppUrl url, boolean exact) {
        return new BrowserMessage(
                kind, url, HistoryEntry.parse(current().stored()), seq, index, index < shown, exact, written, "");
    }
}
