package org.vaadin.addons.typedrouter.support;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What the views, guards and loaders of a test have been through, in order. */
public final class Events {

    private static final List<String> LOG = new CopyOnWriteArrayList<>();

    private Events() {}

    public static void add(String event) {
        LOG.add(event);
    }

    public static void clear() {
        LOG.clear();
    }

    /** Returns the events so far, and forgets them. */
    public static List<String> take() {
        List<String> taken = List.copyOf(LOG);
        LOG.clear();
        return taken;
    }

    /** Returns the events with a prefix, and forgets all. */
    public static List<String> take(String prefix) {
        return take().stream().filter(event -> event.startsWith(prefix)).toList();
    }
}
