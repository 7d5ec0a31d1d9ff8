package org.vaadin.addons.typedrouter.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * The sides of a ratio take turns, an iteration each, so that they meet the same machine and the same compiled Flow. JMH's
 * own score is a mix of them; {@link Main} tells the iterations apart.
 */
@State(Scope.Thread)
public abstract class Turns<S> {

    private final List<S> sides;
    private S current;
    private int turn;
    private boolean measuring;

    Turns(List<S> sides) {
        this.sides = sides;
        current = sides.get(0);
    }

    final S current() {
        return current;
    }

    @Setup(Level.Iteration)
    public final void begin(IterationParams iteration) {
        boolean measured = iteration.getType() == IterationType.MEASUREMENT;
        turn = measured && !measuring ? 0 : (turn + 1) % sides.size();
        measuring = measured;
        current = sides.get(turn);
        if (current instanceof InTab tab) {
            tab.enter();
        }
    }

    @TearDown(Level.Iteration)
    public final void end() {
        if (current instanceof InTab tab) {
            tab.leave();
        }
    }
}
