package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Threads that the application has not sized: one for each task. The {@link Scheduler} limits the tasks of such a pool. */
public record ElasticPool(Executor threads) implements Executor {

    static ExecutorService newThreads(ClassLoader classes) {
        AtomicInteger count = new AtomicInteger();
        return Executors.newCachedThreadPool(task -> {
            // A pooled thread must not inherit the thread-locals of the request that happened to start it.
            Thread thread = new Thread(null, task, "typed-router-" + count.incrementAndGet(), 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(classes);
            return thread;
        });
    }

    @Override
    public void execute(Runnable task) {
        threads.execute(task);
    }
}
