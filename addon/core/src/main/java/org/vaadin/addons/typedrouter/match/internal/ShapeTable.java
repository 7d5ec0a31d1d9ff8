package org.vaadin.addons.typedrouter.match.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * The forms of one shape, by their static text. It is a hash table with linear probing, at most half full. Unlike a map
 * it is searched without making a key, and a miss reads one array.
 */
final class ShapeTable<R> {

    final Shape shape;
    private final Shape.Step[] steps;

    /** Zero marks a free slot. */
    private int[] hashes = new int[4];

    private @Nullable Candidate<R>[] candidates = slots(4);
    private int size;

    ShapeTable(Shape shape) {
        this.shape = shape;
        steps = shape.steps().toArray(Shape.Step[]::new);
    }

    /** Adds a candidate after those that have the same text. */
    void add(Candidate<R> candidate) {
        if (size == hashes.length / 2) {
            grow();
        }
        int hash = 1;
        for (String text : candidate.form.staticTexts()) {
            hash = mix(hash, text.hashCode());
        }
        put(hash, candidate);
    }

    /** Returns the first candidate that fits a path, which has at least as many segments as the shape has steps. */
    @Nullable
    Candidate<R> find(DecodedPath path) {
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
        for (int slot = firstSlot(hash); hashes[slot] != 0; slot = nextSlot(slot)) {
            if (hashes[slot] == hash && hasText(path, requireNonNull(candidates[slot]).text)) {
                return candidates[slot];
            }
        }
        return null;
    }

    /** Returns the first candidate of each text. */
    Stream<Candidate<R>> firsts() {
        return Arrays.stream(candidates).filter(Objects::nonNull);
    }

    /** Static text has no slash, so a decoded one in the path uses up a mark that a later segment then lacks. */
    private boolean hasText(DecodedPath path, char[] text) {
        int at = 0;
        for (int i = 0; i < steps.length; i++) {
            Shape.Step step = steps[i];
            if (step.isStatic() || step.affixLength() > 0) {
                int head = step.isStatic() ? path.length(i) : step.prefix();
                int end = at + head + step.suffix();
                if (end >= text.length
                        || text[end] != '/'
                        || !path.has(i, 0, text, at, head)
                        || !path.has(i, path.length(i) - step.suffix(), text, at + head, step.suffix())) {
                    return false;
                }
                at = end + 1;
            }
        }
        return true;
    }

    private void put(int hash, Candidate<R> candidate) {
        int slot = firstSlot(hash);
        for (; hashes[slot] != 0; slot = nextSlot(slot)) {
            Candidate<R> last = requireNonNull(candidates[slot]);
            if (Arrays.equals(last.text, candidate.text)) {
                while (last.next != null) {
                    last = last.next;
                }
                last.next = candidate;
                return;
            }
        }
        hashes[slot] = hash;
        candidates[slot] = candidate;
        size++;
    }

    private void grow() {
        int[] oldHashes = hashes;
        @Nullable Candidate<R>[] old = candidates;
        hashes = new int[old.length * 2];
        candidates = slots(old.length * 2);
        size = 0;
        for (int slot = 0; slot < old.length; slot++) {
            if (oldHashes[slot] != 0) {
                put(oldHashes[slot], requireNonNull(old[slot]));
            }
        }
    }

    /** Numbered names have neighbouring hashes, which would make long runs unless they were scattered. Never zero. */
    private static int mix(int hash, int text) {
        return ((hash + text) * 0x9E3779B9) | 1;
    }

    private int firstSlot(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(hashes.length - 1);
    }

    private int nextSlot(int slot) {
        return (slot + 1) & (hashes.length - 1);
    }

    @SuppressWarnings("unchecked")
    private static <R> @Nullable Candidate<R>[] slots(int count) {
        return (Candidate<R>[]) new Candidate<?>[count];
    }
}
