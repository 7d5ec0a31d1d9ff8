package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/** The jobs that share a bound. Those past it wait, in the order in which they came. It is guarded by the {@link Scheduler}'s lock. */
final class Lane {
    private final int bound;
    private final Set<Turn> running = new HashSet<>();
    private final Set<Turn> waiting = new LinkedHashSet<>();

    Lane(int bound) {
        this.bound = bound;
    }

    void add(Turn turn) {
        waiting.add(turn);
        advance();
    }

    void remove(Turn turn) {
        waiting.remove(turn);
        turn.endWait();
        if (running.remove(turn)) {
            advance();
        }
    }

    void advance() {
        for (Iterator<Turn> next = waiting.iterator(); running.size() < bound && next.hasNext(); ) {
            Turn turn = next.next();
            if (!mustLeaveRoom(turn)) {
                next.remove();
                running.add(turn);
                turn.endWait();
            }
        }
    }

    /**
     * Tells whether a job must wait although there is room. Preloads start only while less than half of the bound is in use, and a loader
     * waits while its cancelled runs fill half of it. So neither holds up the user's next page.
     */
    private boolean mustLeaveRoom(Turn turn) {
        int half = (bound + 1) / 2;
        return running.size() >= half
                && (turn.job.isSpeculative()
                        || running.stream()
                                        .filter(other -> other.loader == turn.loader && other.job.isStopped())
                                        .count()
                                >= half);
    }

    /** Returns how many more jobs it has than may run, which is negative while there is room. */
    int excess() {
        return running.size() + waiting.size() - bound;
    }

    boolean isEmpty() {
        return running.isEmpty() && waiting.isEmpty();
    }
}
