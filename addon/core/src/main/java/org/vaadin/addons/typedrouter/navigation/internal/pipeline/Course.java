package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;

/**
 * The course of a navigation, from top to bottom. Each step says to go on, to wait or to stop, or throws an {@link Interrupt} to redirect
 * or to fail. No step knows the next.
 */
public final class Course implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final MatchStep match;
    private final Blockers blockers;
    private final StayStep stay;
    private final HandOverStep handOver;
    private final LeaveStep leave;
    private final AdmitStep admit;
    private final LoadStep load;
    private final ShowStep show;
    private final InterruptHandler interrupts;

    public Course(
            Environment environment,
            MatchStep match,
            Blockers blockers,
            StayStep stay,
            HandOverStep handOver,
            LeaveStep leave,
            AdmitStep admit,
            LoadStep load,
            ShowStep show,
            InterruptHandler interrupts) {
        this.environment = environment;
        this.match = match;
        this.blockers = blockers;
        this.stay = stay;
        this.handOver = handOver;
        this.leave = leave;
        this.admit = admit;
        this.load = load;
        this.show = show;
        this.interrupts = interrupts;
    }

    enum Step {
        MATCH,
        BLOCK,
        STAY,
        HAND_OVER,
        LEAVE,
        ADMIT,
        LOAD
    }

    private Next run(Step step, Navigation navigation) {
        if (!environment.roundTrip().isInRequest()) {
            return Next.AWAIT_REQUEST;
        }
        return switch (step) {
            case MATCH -> match.run(navigation);
            case BLOCK -> blockers.run(navigation);
            case STAY -> stay.run(navigation);
            case HAND_OVER -> handOver.run(navigation);
            case LEAVE -> leave.run(navigation);
            case ADMIT -> admit.run(navigation);
            case LOAD -> load.run(navigation);
        };
    }

    /** Runs the steps until the navigation ends or waits. */
    void advance(Navigation navigation, @Nullable Interrupt first) {
        try {
            Interrupt interrupt = first;
            do {
                interrupt = attempt(navigation, interrupt);
            } while (interrupt != null && !navigation.isDone());
        } finally {
            navigation.forgetVerdict();
        }
    }

    /** Returns what has interrupted it, or null. */
    private @Nullable Interrupt attempt(Navigation navigation, @Nullable Interrupt interrupt) {
        try {
            if (interrupt != null && !navigation.isDone()) {
                interrupts.follow(navigation, interrupt);
            }
            for (Step step = navigation.step(); step != null; ) {
                step = navigation.take(run(step, navigation));
            }
            return null;
        } catch (Interrupt next) {
            return next;
        } catch (Throwable thrown) {
            if (navigation.detours().isExhausted()) {
                navigation.end(NavigationReport.Outcome.FAILED);
                throw thrown;
            }
            // Outside any route's own code, so no layout is known to be safe to show.
            return Interrupt.of(0, thrown);
        } finally {
            show.abandon();
        }
    }
}
