package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** The mutations that have been accepted and have not ended, which a shutdown waits for. Thread-safe. */
final class UnfinishedMutations {

    /** Each with the pattern of its route. */
    private final Map<Job, String> jobs = new LinkedHashMap<>();

    synchronized void add(Job job, String pattern) {
        jobs.put(job, pattern);
        job.whenVacated(() -> remove(job));
    }

    private synchronized void remove(Job job) {
        jobs.remove(job);
        notifyAll();
    }

    /** Logs those that have not ended in time, and will not wait for them again. */
    synchronized void await(Duration time) {
        Logger log = LoggerFactory.getLogger(Navigator.class);
        long end = System.nanoTime() + time.toNanos();
        try {
            if (!jobs.isEmpty() && time.toMillis() > 0) {
                log.info("Waiting up to {} ms for {} mutations to end", time.toMillis(), jobs.size());
            }
            for (long left = time.toNanos(); !jobs.isEmpty() && left > 0; left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException toldToHurry) {
            Thread.currentThread().interrupt();
        }
        jobs.forEach((job, pattern) -> log.error(
                "The application is stopping, and abandons a mutation of the route '{}' that was submitted at {} and {}",
                pattern,
                job.started(),
                job.hasBegun() ? "is still running" : "has not begun"));
        jobs.clear();
    }
}
