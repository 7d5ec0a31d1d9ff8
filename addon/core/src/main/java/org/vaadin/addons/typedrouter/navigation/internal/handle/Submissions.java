package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.Repeat;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.Submission;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Tasks;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Redirect;

/** The mutations of a UI that are running or have only just ended. */
public final class Submissions implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;

    private final List<Running<?>> running = new ArrayList<>(0);
    private transient @Nullable Running<?> last;

    /** Whether this round trip's click is the second of a double click. */
    private boolean repeatedClick;

    public Submissions(Environment environment) {
        this.environment = environment;
    }

    public static Submissions of(UI ui) {
        return Routers.find(ui, Submissions.class);
    }

    public void noteRepeatedClick() {
        repeatedClick = true;
    }

    public boolean isRepeatedClick() {
        return repeatedClick;
    }

    /** @param repeat null if the caller has not chosen */
    @SuppressWarnings("unchecked")
    <T extends @Nullable Object> RouteValue<Submission<T>> submit(
            Owner owner, Callable<T> mutation, Invalidation outdates, @Nullable Repeat repeat) {
        requireNonNull(mutation, "mutation");
        requireNonNull(outdates, "outdates");
        List<Running<?>> earlier =
                running.stream().filter(each -> each.isFrom(owner, mutation)).toList();
        if (repeat != Repeat.RUN_NEXT) {
            if (repeatedClick && last != null && last.isFrom(owner, mutation)) {
                return (Running<T>) last;
            }
            for (Running<?> each : earlier) {
                if (each.call != null && Calls.areSame(each.call, mutation)) {
                    if (repeat == null) {
                        environment
                                .app()
                                .warnings()
                                .droppedRepeat(owner.component().getClass());
                    }
                    return (Running<T>) each;
                }
            }
        }
        Job job = new Job(environment.settings().clock(), false);
        Running<T> submission = new Running<>(owner, mutation, job, outdates);
        if (repeat == Repeat.RUN_NEXT && !earlier.isEmpty()) {
            submission.after = earlier.get(earlier.size() - 1).job;
        }
        job.whenEnded(environment.roundTrip().waker());
        submission.start();
        running.add(submission);
        last = submission;
        environment.roundTrip().changed();
        return submission;
    }

    public void endRound() {
        repeatedClick = false;
        if (last != null && !last.owner.isAttached()) {
            last = null;
        }
    }

    /** The UI has gone, so only the log can hear of a mutation that fails. */
    public void abandon() {
        running.forEach(Running::logFailure);
        running.clear();
    }

    public List<Job> jobs() {
        return running.stream().flatMap(each -> Stream.ofNullable(each.job)).toList();
    }

    public boolean anyRunning() {
        return !running.isEmpty();
    }

    /** Tells subscribers how the mutations stand, and acts on those that have ended. */
    public void settle() {
        for (Running<?> submission : List.copyOf(running)) {
            environment.runReporting(submission::start);
            Job.Result result = submission.result();
            if (result != null) {
                running.remove(submission);
                environment.runReporting(() -> finish(submission, result));
                environment.roundTrip().changed();
            } else {
                submission.tell();
            }
        }
    }

    private void finish(Running<?> submission, Job.Result result) {
        Throwable error = result.error();
        boolean heard = !submission.subscribers.isEmpty() && submission.owner.isAttached();
        submission.ended = result;
        submission.call = null;
        if (error == null || error instanceof Redirect) {
            // Invalidate before telling subscribers, so that a page which one of them opens is loaded only once.
            RouterData.of(submission.owner.mount()).invalidate(requireNonNull(submission.outdates));
        }
        submission.tell();
        if (!submission.owner.isAttached() && !submission.subscribers.isEmpty()) {
            submission.tellOnReturn();
        }
        if (error != null && !(error instanceof Redirect)) {
            if (!heard) {
                environment.report(error);
            }
            return;
        }
        Mount own = submission.owner.mount();

        if (error instanceof Redirect redirect
                && own.page().isLive()
                && !own.environment().isClosed()) {
            // Skip blockers only on the page that was saved. A page opened since may have its own unsaved input.
            boolean isWhereItBegan = own.state().target().path().equals(submission.path);
            Navigations.follow(
                    redirect, own, isWhereItBegan ? NavigateOptions.push().ignoreBlockers() : NavigateOptions.push());
        }
    }

    private final class Running<T extends @Nullable Object> implements RouteValue<Submission<T>> {

        private static final long serialVersionUID = 1L;

        private final Owner owner;
        private final String path;
        private final String pattern;
        private boolean started;
        private final transient @Nullable Class<?> place;
        private transient @Nullable Callable<T> call;
        private final List<Subscription<Submission<T>>> subscribers = new ArrayList<>();
        private final transient @Nullable Job job;
        private final transient @Nullable Invalidation outdates;
        private transient @Nullable Job after;
        private transient Job.@Nullable Result ended;
        private @Nullable Registration onReturn;

        Running(Owner owner, Callable<T> call, Job job, Invalidation outdates) {
            this.outdates = outdates;
            this.owner = owner;
            this.path = owner.mount().state().target().path();
            this.pattern = owner.mount().state().target().pattern().orElse("");
            this.place = call.getClass();
            this.call = call;
            this.job = job;
        }

        boolean isFrom(Owner other, Callable<?> mutation) {
            return owner == other && place == mutation.getClass();
        }

        void logFailure() {
            Logger log = LoggerFactory.getLogger(Navigator.class);
            if (job == null || !started) {
                log.error("The page of the route '{}' was closed, and a mutation of it may not have run", pattern);
                return;
            }
            job.thenAccept(result -> {
                if (result.error() != null && !(result.error() instanceof Redirect)) {
                    log.error(
                            "A mutation of the route '{}' failed, and its page was closed before it could say so",
                            pattern,
                            result.error());
                }
            });
        }

        /** A task runs as the user of the thread that starts it, so one that a push has submitted waits for the user's own request. */
        void start() {
            if (!started && job != null && call != null && environment.caller() != Caller.NOBODY) {
                started = true;
                Tasks.startMutation(environment, job, pattern, call, after);
                after = null;
            }
        }

        Job.@Nullable Result result() {
            return job != null
                    ? job.result()
                    : new Job.Result(
                            null,
                            new IllegalStateException(
                                    "The session was moved while a mutation ran, so its outcome is not known"),
                            environment.now());
        }

        /** A kept view, or one in another tab, hears the outcome when it shows again. */
        void tellOnReturn() {
            onReturn = owner.subscribe(mount -> true, shows -> {
                requireNonNull(onReturn).remove();
                tell();
            });
        }

        void tell() {
            if (owner.isAttached()) {
                List.copyOf(subscribers).forEach(each -> environment.runReporting(() -> each.deliver(owner.mount())));
            }
        }

        @Override
        @SuppressWarnings("unchecked")
        public Submission<T> get() {
            environment.checkLock();
            Job.Result result = job == null && ended == null ? result() : ended;
            if (result == null) {
                return new Submission<>(true, Optional.empty(), Optional.empty());
            }
            return new Submission<>(
                    false,
                    Optional.ofNullable((T) result.value()),
                    Optional.ofNullable(result.error()).filter(error -> !(error instanceof Redirect)));
        }

        @Override
        public Registration subscribe(SerializableConsumer<? super Submission<T>> subscriber) {
            environment.checkLock();
            // The second click runs the same code, and its subscriber would show the same message a second time.
            if (subscribers.stream().anyMatch(each -> each.isLike(subscriber))) {
                return () -> {};
            }
            Subscription<Submission<T>> subscription = new Subscription<>(mount -> get(), subscriber, false);
            subscribers.add(subscription);
            if (ended != null) {
                tell();
            }
            environment.roundTrip().changed();
            return () -> subscribers.remove(subscription);
        }
    }
}
