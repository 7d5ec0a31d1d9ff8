package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigationAttempt;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Asks the blockers of what is showing whether a trip may go on. */
final class Blockers implements Serializable {

    private static final long serialVersionUID = 1L;

    /** One registration. It has no {@code equals}: the same two lambdas can be registered twice. */
    static final class Blocker implements Serializable {
        private static final long serialVersionUID = 1L;

        final SerializablePredicate<NavigationAttempt> when;
        final SerializableConsumer<BlockedNavigation> ask;

        Blocker(SerializablePredicate<NavigationAttempt> when, SerializableConsumer<BlockedNavigation> ask) {
            this.when = requireNonNull(when, "when");
            this.ask = requireNonNull(ask, "ask");
        }
    }

    private final UiRouter router;
    private boolean anyRegistered;
    private @Nullable Question open;

    Blockers(UiRouter router) {
        this.router = router;
    }

    Registration add(Owner owner, Blocker blocker) {
        anyRegistered = true;
        owner.blockers.add(blocker);
        return () -> owner.blockers.remove(blocker);
    }

    /** Takes note of an owner that may have brought blockers from another UI. */
    void expectSome() {
        anyRegistered = true;
    }

    /** Returns whether the trip must wait for an answer, or has been refused. */
    boolean stop(Trip trip) {
        Request request = trip.request;
        Question earlier = open;
        open = null;
        boolean leaves = request.cause() == Request.Cause.GO || request.cause() == Request.Cause.POP;
        if (!anyRegistered || !leaves || request.move().ignoreBlockers()) {
            return false;
        }
        boolean sparesPage = trip.backgrounds().sparesPage();
        for (Owner owner : router.notifier.owners()) {
            for (Blocker blocker : List.copyOf(owner.blockers)) {
                Mount mount = owner.mount();
                if ((sparesPage && !mount.screen().isModal()) || trip.asked.contains(blocker)) {
                    continue;
                }
                // Pressing Back again changes where the open question leads, and does not ask a second one.
                boolean again = earlier != null
                        && earlier.blocker == blocker
                        && earlier.isForPop()
                        && request.cause() == Request.Cause.POP;
                Question question = again
                        ? requireNonNull(earlier)
                        : new Question(blocker, mount.screen().url());
                question.aim(trip, leavesView(mount, mount.screen().isModal() ? trip.plan : nextPage(trip)));
                if (holds(blocker, question)) {
                    trip.asked.add(blocker);
                    if (again || ask(question, mount)) {
                        open = trip.isDone() ? null : question;
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns false if the question was answered with "proceed" at once. */
    private boolean ask(Question question, Mount mount) {
        question.asking = true;
        router.guarded(() -> router.stage.act(mount, () -> question.blocker.ask.accept(question)));
        question.asking = false;
        return !question.proceeded;
    }

    /** Tells whether the browser should ask before it unloads the page. */
    boolean blocksUnload() {
        if (anyRegistered) {
            for (Owner owner : router.notifier.owners()) {
                for (Blocker blocker : List.copyOf(owner.blockers)) {
                    if (holds(
                            blocker,
                            new Question(blocker, owner.mount().screen().url()))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A predicate that throws is reported and blocks nothing, as it would otherwise lock the user in. */
    private boolean holds(Blocker blocker, Question question) {
        AtomicBoolean holds = new AtomicBoolean();
        router.guarded(() -> holds.set(blocker.when.test(question)));
        return holds.get();
    }

    /** Returns the page that a trip would show, which for a modal is the one under it. */
    private Screen nextPage(Trip trip) {
        if (!trip.plan.isModal()) {
            return trip.plan;
        }
        AppUrl url = trip.backgrounds().candidates().get(0);
        Target target = Resolver.resolve(router, url.path(), false);
        return target == null ? trip.plan : new Screen(router, url, target);
    }

    private static boolean leavesView(Mount mount, Screen next) {
        Screen now = mount.screen();
        Matched from = now.matched();
        Matched to = next.matched();
        int level = mount.level();
        if (now.isModal() != next.isModal() || !next.classes().contains(mount.type)) {
            boolean notFound = next.levels() == 0 || (to != null && to.failure() != null);
            return notFound || !now.target.path().equals(next.target.path());
        }
        if (from != null
                && to != null
                && level < from.chain().size()
                && level < to.chain().size()) {
            boolean mayBeRebuilt = from.chain().get(level) != to.chain().get(level) && !mount.dependencies.isEmpty();
            return mayBeRebuilt || !from.pathAt(level).equals(to.pathAt(level));
        }
        return level == now.levels() - 1 && !now.target.path().equals(next.target.path());
    }

    private final class Question implements BlockedNavigation {

        private static final long serialVersionUID = 1L;

        private final Blocker blocker;
        private final AppUrl from;
        private @Nullable Trip trip;
        private boolean leavesView = true;
        private boolean asking;
        private boolean answered;
        private boolean proceeded;

        Question(Blocker blocker, AppUrl from) {
            this.blocker = blocker;
            this.from = from;
        }

        void aim(Trip next, boolean leaves) {
            trip = next;
            leavesView = leaves;
        }

        boolean isForPop() {
            return !answered && trip != null && trip.request.cause() == Request.Cause.POP;
        }

        @Override
        public AppUrl from() {
            return from;
        }

        @Override
        public Optional<AppUrl> to() {
            return Optional.ofNullable(trip).map(aimed -> aimed.plan.url());
        }

        @Override
        public boolean leavesView() {
            return leavesView;
        }

        @Override
        public void proceed() {
            if (answer()) {
                proceeded = true;
                if (!asking) {
                    router.trips.resume(requireNonNull(trip), null);
                }
            }
        }

        @Override
        public void stay() {
            if (answer()) {
                if (asking) {
                    requireNonNull(trip).end(NavigationReport.Outcome.CANCELLED);
                } else {
                    router.trips.cancel();
                }
            }
        }

        private boolean answer() {
            router.checkLock();
            boolean counts = !answered && trip != null && trip == router.trips.current();
            answered = true;
            if (open == this) {
                open = null;
            }
            return counts;
        }
    }
}
