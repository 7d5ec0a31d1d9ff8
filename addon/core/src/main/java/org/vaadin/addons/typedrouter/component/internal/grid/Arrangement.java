package org.vaadin.addons.typedrouter.component.internal.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The order of a grid's columns, and which are hidden.
 *
 * @param order the keys of all of them
 */
record Arrangement(List<String> order, Set<String> hidden) {

    private static final String HIDDEN = "-";

    /** Reads a URL's list. The columns that it names change places among themselves, so one that was added since keeps its own, and shows. */
    static Arrangement read(List<String> declared, List<String> texts) {
        Map<String, Boolean> named = new LinkedHashMap<>();
        texts.stream()
                .filter(text -> declared.contains(keyOf(text)))
                .forEach(text -> named.putIfAbsent(keyOf(text), text.startsWith(HIDDEN)));
        Iterator<String> moved = named.keySet().iterator();
        List<String> order = new ArrayList<>();
        declared.forEach(key -> order.add(named.containsKey(key) ? moved.next() : key));
        Set<String> hidden = named.keySet().stream()
                .filter(key -> Boolean.TRUE.equals(named.get(key)))
                .collect(Collectors.toSet());
        return new Arrangement(order, hidden.size() < declared.size() ? hidden : Set.of());
    }

    private static String keyOf(String text) {
        return text.startsWith(HIDDEN) ? text.substring(HIDDEN.length()) : text;
    }

    /** Returns the shortest list for a URL. */
    List<String> format(List<String> declared) {
        return order.stream()
                .filter(key -> hidden.contains(key) || !order.equals(declared))
                .map(this::textOf)
                .toList();
    }

    /** Tells whether an item of a URL's list is true of this. */
    boolean follows(String text) {
        return order.contains(keyOf(text)) && textOf(keyOf(text)).equals(text);
    }

    private String textOf(String key) {
        return hidden.contains(key) ? HIDDEN + key : key;
    }

    Arrangement showing(String key, boolean shown) {
        return new Arrangement(
                order,
                order.stream()
                        .filter(each -> each.equals(key) ? !shown : hidden.contains(each))
                        .collect(Collectors.toSet()));
    }

    Arrangement moving(String key, int places) {
        List<String> next = new ArrayList<>(order);
        int from = next.indexOf(key);
        Collections.swap(next, from, Math.max(0, Math.min(next.size() - 1, from + places)));
        return new Arrangement(next, hidden);
    }
}
