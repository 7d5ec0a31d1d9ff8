package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One run of a loader or a mutation. It ends once: with a value, with an error, or by being stopped. */
public final class Job implements Runnable {

    /** How a job ended. The error is null if it gave a value. */
    public record Result(@Nullable Object value, @Nullable Throwable error, Instant at) {}

    private final Clock clock;
    private final Instant started;
    private final AtomicReference<@Nullable Result> result = new AtomicReference<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    private volatile @Nullable Runnable whenEnded;
    private @Nullable Callable<?> work;
    private @Nullable Thread runner;
    private boolean lending;

    Job(Clock clock) {
        this.clock = clock;
        started = clock.instant();
    }

    /** Hands the work to the executor. If that is full, the job fails. */
    void start(Callable<?> task, Executor executor) {
        synchronized (this) {
            work = task;
        }
        try {
            executor.execute(this);
        } catch (RejectedExecutionException full) {
            stop(full);
        }
    }

    /** Does the work, unless another thread has taken it. */
    @Override
    public void run() {
        Callable<?> task;
        synchronized (this) {
            task = work;
            work = null;
            if (task == null || isDone()) {
                return;
            }
            runner = Thread.currentThread();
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
        Runnable listener = whenEnded;
        if (!first) {
            // The interrupt was meant for this job, and not for what the thread does next.
            Thread.interrupted();
        } else if (listener != null) {
            listener.run();
        }
    }

    /** Ends it with an error, and interrupts its thread. */
    synchronized void stop(Throwable reason) {
        if (end(null, reason)) {
            work = null;
            if (runner != null && !lending) {
                runner.interrupt();
            }
        }
    }

    /** Waits, on this job's thread, for another job, and runs that one here if it has no thread yet. */
    Result lendThreadTo(Job other) throws InterruptedException {
        setLending(true);
        other.run();
        setLending(false);
        other.ended.await();
        return requireNonNull(other.result());
    }

    /** While another job has the thread, stopping this one must not interrupt it. */
    private synchronized void setLending(boolean next) throws InterruptedException {
        lending = next;
        if (isDone()) {
            throw new InterruptedException("The result is no longer wanted");
        }
    }

    /** Returns whether it has ended within the time. */
    boolean await(Duration time) throws InterruptedException {
        return ended.await(time.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Sets what its thread runs at the end. Check {@link #isDone()} afterwards, as it may have ended already. */
    void whenEnded(Runnable listener) {
        whenEnded = listener;
    }

    public Instant started() {
        return started;
    }

    public boolean isDone() {
        return result() != null;
    }

    public @Nullable Result result() {
        return result.get();
    }

    private boolean end(@Nullable Object value, @Nullable Throwable error) {
        boolean first = result.compareAndSet(null, new Result(value, error, clock.instant()));
        ended.countDown();
        return first;
    }
}
