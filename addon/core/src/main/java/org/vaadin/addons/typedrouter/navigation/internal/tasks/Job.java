package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of a loader or a mutation. It ends once: with a value, with an error, or by being stopped. */
public final class Job implements Runnable {

    /** How a job ended. The error is null if it gave a value. */
    public record Result(@Nullable Object value, @Nullable Throwable error, Instant at) {}

    private final Clock clock;
    private final Instant started;
    private final boolean interrupts;
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final CompletableFuture<Void> vacated = new CompletableFuture<>();
    private volatile @Nullable Turn turn;
    private volatile boolean speculative;
    private volatile boolean begun;
    private volatile boolean stopped;

    private volatile @Nullable Runnable whenEnded;
    private @Nullable Callable<?> work;
    private @Nullable Thread runner;
    private boolean lending;

    /**
     * Makes one that has not started.
     *
     * @param interrupts whether stopping it interrupts its thread
     */
    public Job(Clock clock, boolean interrupts) {
        this.interrupts = interrupts;
        this.clock = clock;
        started = clock.instant();
    }

    /** Makes it ready for a thread, which will wait for the turn. */
    synchronized void prepare(Callable<?> task, Turn place) {
        work = task;
        turn = place;
    }

    /** Says whether nobody is waiting for it yet, as for a preload. */
    public void setSpeculative(boolean next) {
        boolean wanted = speculative && !next;
        speculative = next;
        Turn place = turn;
        if (wanted && place != null) {
            place.reconsider();
        }
    }

    public boolean isSpeculative() {
        return speculative;
    }

    /** Runs code once the job needs no thread of its own any more: its work has ended, will never begin, or has been taken by another job's thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the code.
    public void whenVacated(Runnable code) {
        vacated.thenRun(code);
    }

    /** Gives the result to the code: at once if there is one, and else on the thread that ends the job. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the code.
    public void thenAccept(Consumer<Result> code) {
        result.thenAccept(code);
    }

    /** Waits for its turn and does the work, unless it is stopped first or another thread takes it. */
    @Override
    public void run() {
        try {
            requireNonNull(turn).await();
            work(false);
        } catch (InterruptedException executorIsClosing) {
            fail(executorIsClosing);
            Thread.currentThread().interrupt();
        }
    }

    private void work(boolean onLentThread) {
        Callable<?> task;
        synchronized (this) {
            task = work;
            work = null;
            if (task == null || isDone()) {
                return;
            }
            runner = Thread.currentThread();
            begun = true;
        }
        if (onLentThread) {
            vacated.complete(null);
        }
        Object value = null;
        Throwable error = null;
        try {
            value = task.call();
        } catch (Throwable thrown) {
            error = thrown;
        }
        boolean first = end(value, error);
        synchronized (this) {
            runner = null;
        }
        vacated.complete(null);
        Runnable listener = whenEnded;
        if (!first && interrupts) {
            // The interrupt was meant for this job, and not for what the thread does next.
            Thread.interrupted();
        } else if (first && listener != null) {
            listener.run();
        }
    }

    /** Ends it with an error. Its work may go on, and what that gives is dropped. */
    public synchronized void stop(Throwable reason) {
        stopped |= !isDone();
        if (end(null, reason)) {
            work = null;
            if (interrupts && runner != null && !lending) {
                runner.interrupt();
            }
            if (!begun) {
                vacated.complete(null);
            }
        }
    }

    /** Like {@link #stop}, on a thread that is not the page's, which must then be told. */
    void fail(Throwable reason) {
        stop(reason);
        Optional.ofNullable(whenEnded).ifPresent(Runnable::run);
    }

    /** Tells whether its work has begun, rather than waited all the time. */
    public boolean hasBegun() {
        return begun;
    }

    /** Waits, on this job's thread, for another job, and runs that one here if it has no thread yet. */
    public Result lendThreadTo(Job other) throws InterruptedException {
        setLending(true);
        other.work(true);
        setLending(false);
        try {
            CompletableFuture.anyOf(other.result, result).get();
        } catch (ExecutionException e) {
            throw new AssertionError("A job's errors are part of its result", e);
        }
        requireWanted();
        return requireNonNull(other.result());
    }

    /** While another job has the thread, stopping this one must not interrupt it. */
    private synchronized void setLending(boolean next) throws InterruptedException {
        lending = next;
        requireWanted();
    }

    private void requireWanted() throws InterruptedException {
        if (isDone()) {
            throw new InterruptedException("The result is no longer wanted");
        }
    }

    /** Returns whether it has ended within the time. */
    public boolean await(Duration time) throws InterruptedException {
        try {
            result.get(time.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException | ExecutionException notYet) {
            return false;
        }
    }

    /** Sets what its thread runs at the end. Check {@link #isDone()} afterwards, as it may have ended already. */
    public void whenEnded(Runnable listener) {
        whenEnded = listener;
    }

    public Instant started() {
        return started;
    }

    public boolean isStopped() {
        return stopped;
    }

    public boolean isDone() {
        return result() != null;
    }

    public @Nullable Result result() {
        return result.getNow(null);
    }

    private boolean end(@Nullable Object value, @Nullable Throwable error) {
        return result.complete(new Result(value, error, clock.instant()));
    }
}
