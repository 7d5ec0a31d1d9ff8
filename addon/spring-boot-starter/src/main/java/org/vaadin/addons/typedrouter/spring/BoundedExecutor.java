package org.vaadin.addons.typedrouter.spring;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;

/**
 * Limits the tasks that run or wait in an executor with no limit of its own, such as one of virtual threads. It keeps
 * no queue: the executor's decorators must see the thread that asked, not one that has just served another user.
 */
final class BoundedExecutor implements Executor {

    private final Executor delegate;
    private final int limit;
    private final Semaphore places;

    BoundedExecutor(Executor delegate, int limit) {
        this.delegate = delegate;
        this.limit = limit;
        places = new Semaphore(limit);
    }

    @Override
    public void execute(Runnable task) {
        if (!places.tryAcquire()) {
            throw new RejectedExecutionException(
                    limit + " loaders and mutations are running or waiting, which is typed-router.executor.max-tasks");
        }
        // An executor that runs the task on this thread reports its failure here too.
        AtomicBoolean held = new AtomicBoolean(true);
        Runnable release = () -> {
            if (held.getAndSet(false)) {
                places.release();
            }
        };
        if (task instanceof Job job) {
            // A load that is cancelled before it begins gives its place up.
            job.whenVacated(release);
        }
        try {
            delegate.execute(() -> {
                try {
                    task.run();
                } finally {
                    release.run();
                }
            });
        } catch (RuntimeException | Error refused) {
            release.run();
            throw refused;
        }
    }
}
