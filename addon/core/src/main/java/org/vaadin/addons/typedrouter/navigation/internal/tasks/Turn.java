package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * A job's place in a {@link Lane}. The job goes to the executor at once and waits there, so that the executor's decorators see the thread
 * that asked for it, and not one that has just served somebody else.
 */
final class Turn {
    final Job job;

    /** Null for a mutation. */
    final @Nullable Class<?> loader;

    private final Runnable reconsider;
    private final long askingThread = Thread.currentThread().getId();
    private final CountDownLatch over = new CountDownLatch(1);

    Turn(Job job, @Nullable Class<?> loader, Runnable reconsider) {
        this.job = job;
        this.loader = loader;
        this.reconsider = reconsider;
    }

    /** An executor that runs jobs on the asking thread would wait for itself. */
    void await() throws InterruptedException {
        if (Thread.currentThread().getId() != askingThread && over.getCount() > 0) {
            over.await();
        }
    }

    void endWait() {
        over.countDown();
    }

    /** Has its lane look again whether it may run. */
    void reconsider() {
        reconsider.run();
    }
}
