package org.vaadin.addons.typedrouter.benchmarks;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The state of a benchmark that works in one UI. */
@State(Scope.Thread)
public abstract class InTab {
    private @Nullable Tab tab;
    private int count;

    abstract Tab open();

    /** Does the measured work, and returns the response. */
    abstract String step();

    /** Does the measured work once and throws unless it had its effect. */
    abstract void check();

    /** Is told when its turn begins and ends. */
    void setMeasured(boolean measured) {}

    final Tab tab() {
        return requireNonNull(tab);
    }

    /** Returns a number from 2 to 1,001 that differs from the last. */
    final int next() {
        count = (count + 1) % 1000;
        return current();
    }

    final int current() {
        return count + 2;
    }

    @Setup(Level.Iteration)
    public final void enter() {
        if (tab == null) {
            tab = open();
        }
        tab.enter();
        check();
        setMeasured(true);
    }

    @TearDown(Level.Iteration)
    public final void leave() {
        setMeasured(false);
        check();
        tab().leave();
    }
}
