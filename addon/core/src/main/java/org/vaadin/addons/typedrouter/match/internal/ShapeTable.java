package org.vaadin.addons.typedrouter.match.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * The forms of one shape, by their static text. It is a hash table with linear probing, at most half full. Unlike a map
 * it is searched without making a key, and a search reads only arrays, of which more stays in the processor's cache than
 * of an object for each route.
 */
final class ShapeTable<R> {

    private record Entry<R>(List<String> texts, R route, Reading reading) {}

    final Shape shape;
    private final Shape.Step[] steps;
    private final Texts texts;
    private final List<Entry<R>> entries = new ArrayList<>();
    private int slots = 4;

    /** How many numbers a slot has in {@link #keys}. */
    private final int width;

    /** For each slot the hash, or zero if it is free, and then the place of each text. */
    private int[] keys;

    /** For each slot the route, and then its reading. */
    private Object[] values = new Object[2 * slots];

    ShapeTable(Shape shape, Texts texts) {
        this.shape = shape;
        this.texts = texts;
        steps = shape.steps().toArray(Shape.Step[]::new);
        width = 1 + (int) shape.steps().stream().filter(Shape.Step::hasText).count();
        keys = new int[width * slots];
    }

    /** Adds a form after those that have the same {@link Form#staticTexts()}. */
    void add(List<String> staticTexts, R route, Reading reading) {
        if (entries.size() == slots / 2) {
            slots *= 2;
            keys = new int[width * slots];
            values = new Object[2 * slots];
            entries.forEach(this::put);
        }
        Entry<R> entry = new Entry<>(staticTexts, route, reading);
        entries.add(entry);
        put(entry);
    }

    /** Offers the forms that fit a path, which has at least as many segments as the shape has steps, until one is taken. */
    @SuppressWarnings("unchecked")
    @Nullable
    PathMatch<R> find(DecodedPath path, BiFunction<R, Reading, @Nullable PathMatch<R>> offer) {
        int hash = 1;
        for (int i = 0; i < steps.length; i++) {
            Shape.Step step = steps[i];
            if (step.isStatic()) {
                hash = mix(hash, path.hash(i));
            } else if (path.length(i) <= step.affixLength()) {
                return null;
            } else if (step.affixLength() > 0) {
                if (PathText.isDotSegment(path.inner(i, step.prefix(), step.suffix()))) {
                    return null;
                }
                hash = mix(hash, path.outer(i, step.prefix(), step.suffix()).hashCode());
            }
        }
        for (int slot = first(hash); keys[width * slot] != 0; slot = next(slot)) {
            if (keys[width * slot] == hash && hasTexts(path, slot)) {
                PathMatch<R> match = offer.apply((R) values[2 * slot], (Reading) values[2 * slot + 1]);
                if (match != null) {
                    return match;
                }
            }
        }
        return null;
    }

    /** Returns the routes of each text, in the order of adding. */
    Collection<List<R>> routesByText() {
        return entries.stream()
                .collect(Collectors.groupingBy(
                        Entry::texts, LinkedHashMap::new, Collectors.mapping(Entry::route, Collectors.toList())))
                .values();
    }

    private boolean hasTexts(DecodedPath path, int slot) {
        int at = width * slot;
        for (int i = 0; i < steps.length; i++) {
            Shape.Step step = steps[i];
            if (step.hasText()
                    && !texts.isOf(
                            keys[++at], path, i, step.isStatic() ? path.length(i) : step.prefix(), step.suffix())) {
                return false;
            }
        }
        return true;
    }

    private void put(Entry<R> entry) {
        int hash = 1;
        for (String text : entry.texts()) {
            hash = mix(hash, text.hashCode());
        }
        int slot = first(hash);
        while (keys[width * slot] != 0) {
            slot = next(slot);
        }
        int at = width * slot;
        keys[at] = hash;
        for (String text : entry.texts()) {
            keys[++at] = texts.placeOf(text);
        }
        values[2 * slot] = entry.route();
        values[2 * slot + 1] = entry.reading();
    }

    /** Numbered names have neighbouring hashes, which would make long runs unless they were scattered. Never zero. */
    private static int mix(int hash, int text) {
        return ((hash + text) * 0x9E3779B9) | 1;
    }

    private int first(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(slots - 1);
    }

    private int next(int slot) {
        return (slot + 1) & (slots - 1);
    }
}
