package org.vaadin.addons.typedrouter.store.internal;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.vaadin.addons.typedrouter.store.StateStore;

/** Calls the store on threads of its own, so that one which hangs holds no request for long, and no call joins the application's transaction. */
final class StoreCalls {

    private static final System.Logger LOG = System.getLogger(StateStore.class.getName());
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** After a time-out, calls fail at once for this long. */
    private static final Duration REST = Duration.ofSeconds(10);

    private static final int THREADS = 16;
    private static final int WAITING = 1_000;

    private final Clock clock;
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(THREADS, THREADS, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(WAITING), task -> {
                Thread thread = new Thread(null, task, "typed-router-store", 0, false);
                thread.setDaemon(true);
                return thread;
            });

    private volatile Instant restsUntil = Instant.MIN;

    StoreCalls(Clock clock) {
        this.clock = clock;
        threads.allowCoreThreadTimeOut(true);
    }

    /** Returns the result, or throws {@link NotStored}. */
    <T> T await(Callable<T> call) {
        if (clock.instant().isBefore(restsUntil)) {
            throw new NotStored(NotStored.FAILED);
        }
        FutureTask<T> task = new FutureTask<>(call);
        try {
            threads.execute(task);
            return task.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof NotStored refusal ? refusal : failed(failure);
        } catch (TimeoutException | RejectedExecutionException slow) {
            threads.remove(task);
            restsUntil = clock.instant().plus(REST);
            throw failed(slow);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw failed(stopping);
        }
    }

    /** Starts what nobody waits for. */
    void start(Runnable call) {
        try {
            threads.execute(() -> {
                try {
                    call.run();
                } catch (RuntimeException failure) {
                    log(failure);
                }
            });
        } catch (RejectedExecutionException full) {
            log(full);
        }
    }

    private static NotStored failed(Exception cause) {
        log(cause);
        return new NotStored(NotStored.FAILED);
    }

    private static void log(Exception cause) {
        LOG.log(System.Logger.Level.ERROR, "The store of saved views and tokens has failed or is slow", cause);
    }
}
