package org.vaadin.addons.typedrouter.benchmarks;

import org.jspecify.annotations.Nullable;

/** Stops a benchmark that does not do the work that it claims to. */
final class Check {
    private Check() {}

    static void equal(String what, Object expected, @Nullable Object actual) {
        if (!expected.equals(actual)) {
            throw new IllegalStateException(what + " should be " + expected + ", but is " + actual);
        }
    }

    static void contains(String what, String text, String part) {
        if (!text.contains(part)) {
            throw new IllegalStateException(what + " should contain " + part + ", but is " + text);
        }
    }
}
