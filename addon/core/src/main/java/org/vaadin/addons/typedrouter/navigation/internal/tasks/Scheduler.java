package org.vaadin.addons.typedrouter.navigation.internal.tasks;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;

/** Shares an application's threads out, so that one user's load stays their own. Thread-safe. */
public final class Scheduler {

    /** For each kind of task, in a pool that the application has not sized. */
    static final int MAX_TASKS = 1000;

    /** Each holds one of the container's threads, of which Tomcat has 200. */
    static final int MAX_WAITING_DOCUMENTS = 100;

    /**
     * Names a lane.
     *
     * @param owner a session's id, or for the documents that have come with no session their loader
     */
    private record LaneKey(Object owner, boolean mutations) {}

    private final int bound;
    private final Executor executor;
    private final @Nullable ExecutorService ownThreads;
    private final UnfinishedMutations mutations = new UnfinishedMutations();
    private final Map<LaneKey, Lane> lanes = new HashMap<>();
    private final Map<TaskKind, Integer> counts = new EnumMap<>(TaskKind.class);

    Scheduler(RouterSettings settings, ClassLoader classes) {
        bound = settings.maxLoadsPerSession();
        ownThreads = settings.executor().isPresent() ? null : ElasticPool.newThreads(classes);
        executor = ownThreads == null ? settings.executor().orElseThrow() : new ElasticPool(ownThreads);
    }

    static Scheduler of(RouterApp app) {
        return app.shared(Scheduler.class, () -> new Scheduler(app.settings(), app.classLoader()));
    }

    /** Waits for the application's mutations to end, for a time at most, and logs those that do not. */
    public static void awaitMutations(RouterApp app, Duration time) {
        app.sharedIfMade(Scheduler.class).ifPresent(scheduler -> scheduler.mutations.await(time));
    }

    /** Lets the threads end that the router has started itself. None is interrupted. */
    public static void close(RouterApp app) {
        app.sharedIfMade(Scheduler.class).map(scheduler -> scheduler.ownThreads).ifPresent(ExecutorService::shutdown);
    }

    /**
     * Gives a job a place, or throws if there is none.
     *
     * @param session null for a document that has come with none
     */
    synchronized Turn reserve(Job job, TaskKind kind, @Nullable String session, TaskDecorator.Task task) {
        Class<?> loader = task.loader().orElse(null);
        LaneKey key = new LaneKey(session == null ? requireNonNull(loader) : session, kind == TaskKind.MUTATION);
        Lane lane = Objects.requireNonNullElseGet(
                lanes.get(key), () -> new Lane(session == null ? Math.max(bound, 2 * bound) : bound));
        requireRoom(lane, kind, session == null);
        lanes.put(key, lane);
        counts.merge(kind, 1, Integer::sum);
        Turn turn = new Turn(job, loader, () -> advance(lane));
        lane.add(turn);
        if (kind == TaskKind.MUTATION) {
            mutations.add(job, task.pattern());
        }
        job.whenVacated(() -> release(key, lane, turn, kind));
        return turn;
    }

    private void requireRoom(Lane lane, TaskKind kind, boolean shared) {
        if (shared && lane.excess() >= MAX_WAITING_DOCUMENTS) {
            throw overloaded(MAX_WAITING_DOCUMENTS + " documents of new visitors are waiting for one loader");
        }
        // A lane that is at its bound may queue more only while the pool is under half full. The rest is for others.
        int count = counts.getOrDefault(kind, 0);
        if (executor instanceof ElasticPool && count >= (lane.excess() >= 0 ? MAX_TASKS / 2 : MAX_TASKS)) {
            throw overloaded(count + " " + kind.plural + " are running or waiting");
        }
    }

    private static RejectedExecutionException overloaded(String why) {
        return new RejectedExecutionException(
                "The server is overloaded: " + why + ". Look for slow queries, or for a service that is down.");
    }

    private synchronized void advance(Lane lane) {
        lane.advance();
    }

    private synchronized void release(LaneKey key, Lane lane, Turn turn, TaskKind kind) {
        counts.merge(kind, -1, Integer::sum);
        lane.remove(turn);
        if (lane.isEmpty()) {
            lanes.remove(key);
        }
    }

    Executor executor() {
        return executor;
    }
}
