package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigationAttempt;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Asks the blockers of what is showing whether a navigation may go on. */
public final class Blockers implements Serializable {

    private static final long serialVersionUID = 1L;

    /** One registration. It has no {@code equals}: the same two lambdas can be registered twice. */
    public static final class Blocker implements Serializable {

        private static final long serialVersionUID = 1L;

        private final SerializablePredicate<NavigationAttempt> when;
        private final SerializableConsumer<BlockedNavigation> ask;

        public Blocker(SerializablePredicate<NavigationAttempt> when, SerializableConsumer<BlockedNavigation> ask) {
            this.when = requireNonNull(when, "when");
            this.ask = requireNonNull(ask, "ask");
        }
    }

    /** A blocker that is showing, and the view that it is in. */
    public record Placed(Blocker blocker, Mount mount) {}

    /** Knows the blockers that are showing. */
    public interface Source extends Serializable {
        List<Placed> blockers();
    }

    private final Environment environment;
    private final ViewCalls calls;
    private final ModalBackgrounds backgrounds;
    private final Source showing;
    private @Nullable Question open;

    public Blockers(Environment environment, ViewCalls calls, ModalBackgrounds backgrounds, Source showing) {
        this.environment = environment;
        this.calls = calls;
        this.backgrounds = backgrounds;
        this.showing = showing;
    }

    public boolean anyShowing() {
        return !showing.blockers().isEmpty();
    }

    /** Returns whether the navigation must wait for an answer, or has been refused. */
    boolean stop(Navigation navigation) {
        NavigationRequest request = navigation.request();
        Question earlier = open;
        open = null;
        boolean pop = request.cause() == NavigationRequest.Cause.POP;
        if (!(pop || request.cause() == NavigationRequest.Cause.GO)
                || request.options().ignoreBlockers()) {
            return false;
        }
        RouteState next = navigation.state();
        for (Placed placed : showing.blockers()) {
            Blocker blocker = placed.blocker();
            RouteState now = placed.mount().state();
            if (navigation.hasAsked(blocker) || (!now.isModal() && backgrounds.sparesPage(request, next))) {
                continue;
            }
            // Pressing Back again changes where the open question leads, and does not ask a second one.
            boolean again = earlier != null && earlier.blocker == blocker && earlier.isForPop() && pop;
            Question question = again ? requireNonNull(earlier) : new Question(blocker, now.url());
            question.navigation = navigation;
            question.leavesView = now.isModal()
                    ? leavesView(placed.mount(), next.target(), !next.isModal())
                    : leavesView(placed.mount(), backgrounds.pageOf(request, next), false);
            if (holds(question)) {
                navigation.asked(blocker);
                if (again || ask(question, placed.mount())) {
                    open = navigation.isDone() ? null : question;
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether the browser should ask before it unloads the page. */
    public boolean blocksUnload() {
        for (Placed placed : showing.blockers()) {
            if (holds(new Question(placed.blocker(), placed.mount().state().url()))) {
                return true;
            }
        }
        return false;
    }

    /** Returns false if the question was answered with "proceed" at once. */
    private boolean ask(Question question, Mount mount) {
        question.asking = true;
        environment.runReporting(() -> calls.runAs(mount, () -> question.blocker.ask.accept(question)));
        question.asking = false;
        return !question.proceeded;
    }

    /** A predicate that throws is reported and blocks nothing, as it would otherwise lock the user in. */
    private boolean holds(Question question) {
        AtomicBoolean holds = new AtomicBoolean();
        environment.runReporting(() -> holds.set(question.blocker.when.test(question)));
        return holds.get();
    }

    private static boolean leavesView(Mount mount, Target next, boolean closesModal) {
        Target now = mount.state().target();
        Matched from = now.matched();
        Matched to = next.matched();
        int level = mount.level();
        if (closesModal || !next.classes().contains(mount.type())) {
            boolean notFound = next.levels() == 0 || (to != null && to.failure() != null);
            return notFound || !now.path().equals(next.path());
        }
        if (from != null
                && to != null
                && level < from.chain().size()
                && level < to.chain().size()) {
            boolean mayBeRebuilt = from.chain().get(level) != to.chain().get(level)
                    && !mount.dependencies().isEmpty();
            return mayBeRebuilt || !from.pathAt(level).equals(to.pathAt(level));
        }
        return level == now.levels() - 1 && !now.path().equals(next.path());
    }

    private final class Question implements BlockedNavigation {

        private static final long serialVersionUID = 1L;

        private final Blocker blocker;
        private final AppUrl from;

        /** Null if the question is whether the document may be unloaded. */
        private @Nullable Navigation navigation;

        private boolean leavesView = true;
        private boolean asking;
        private boolean answered;
        private boolean proceeded;

        Question(Blocker blocker, AppUrl from) {
            this.blocker = blocker;
            this.from = from;
        }

        boolean isForPop() {
            return !answered && navigation != null && navigation.request().cause() == NavigationRequest.Cause.POP;
        }

        @Override
        public AppUrl from() {
            return from;
        }

        @Override
        public Optional<AppUrl> to() {
            return Optional.ofNullable(navigation)
                    .map(blocked -> blocked.state().url());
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
                    requireNonNull(navigation).resume(null);
                }
            }
        }

        @Override
        public void stay() {
            if (answer()) {
                if (asking) {
                    requireNonNull(navigation).end(NavigationReport.Outcome.CANCELLED);
                } else {
                    requireNonNull(navigation).cancel();
                }
            }
        }

        private boolean answer() {
            environment.checkLock();
            boolean counts = !answered && navigation != null && !navigation.isDone();
            answered = true;
            if (open == this) {
                open = null;
            }
            return counts;
        }
    }
}
