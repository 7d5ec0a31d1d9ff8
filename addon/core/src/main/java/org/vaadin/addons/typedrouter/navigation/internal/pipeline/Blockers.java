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
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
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

    /**
     * A blocker, and the view of the asking router that it is in.
     *
     * @param nested whether it belongs to a router inside that view
     */
    public record Placed(Blocker blocker, Mount mount, boolean nested) {}

    /** A blocker that has a say in a navigation. */
    public record Concern(Blocker blocker, Mount mount, boolean leavesView) implements Serializable {}

    /** Knows the blockers that are showing, and those in a workspace's other tabs. */
    public interface Source extends Serializable {
        List<Placed> blockers(Environment router);

        /** Tells whether the UI has any blocker, or a workspace whose tabs may have some. */
        boolean any();
    }

    private final Environment environment;
    private final ViewCalls calls;
    private final ViewTree views;
    private final ModalBackgrounds backgrounds;
    private final MatchStep match;
    private final Source showing;
    private @Nullable Question open;

    public Blockers(
            Environment environment,
            ViewCalls calls,
            ViewTree views,
            ModalBackgrounds backgrounds,
            MatchStep match,
            Source showing) {
        this.match = match;
        this.environment = environment;
        this.calls = calls;
        this.views = views;
        this.backgrounds = backgrounds;
        this.showing = showing;
    }

    public boolean anyShowing() {
        return !showing.blockers(environment).isEmpty();
    }

    /** Asks at the start of a navigation. A typed page that is rendered again passes the gate first, as it may have to go anyway. */
    Next run(Navigation navigation) {
        NavigationRequest request = navigation.request();
        return switch (request.cause()) {
            case GO, POP -> askAll(navigation, false);
            case REFRESH -> navigation.state().target().isStock() ? confirm(navigation) : Next.GO_ON;
            default -> Next.GO_ON;
        };
    }

    /** Asks just before views go. Since the start the user may have typed, or an error view may have come to replace what was to stay. */
    Next confirm(Navigation navigation) {
        NavigationRequest request = navigation.request();
        boolean asks = switch (request.cause()) {
            case GO, POP -> true;
            case REFRESH -> !request.isForced();
            case FILL -> environment.isNested();
            case LOAD, BACKGROUND -> false;
        };
        return asks ? askAll(navigation, true) : Next.GO_ON;
    }

    private Next askAll(Navigation navigation, boolean onlyLeaving) {
        NavigationRequest request = navigation.request();
        Question earlier = open;
        open = null;
        boolean pop = request.cause() == NavigationRequest.Cause.POP;
        for (Concern concern : concerns(request, navigation.state())) {
            Blocker blocker = concern.blocker();
            if (navigation.hasAsked(blocker) || (onlyLeaving && !concern.leavesView())) {
                continue;
            }
            // Pressing Back again changes where the open question leads, and does not ask a second one.
            boolean again = earlier != null && earlier.blocker == blocker && earlier.isForPop() && pop;
            Question question = again
                    ? requireNonNull(earlier)
                    : new Question(blocker, concern.mount().state().url());
            question.navigation = navigation;
            question.leavesView = concern.leavesView();
            if (holds(blocker, question)) {
                navigation.asked(blocker);
                if (again || ask(question, concern.mount())) {
                    open = navigation.isDone() ? null : question;
                    return Next.AWAIT_USER;
                }
            }
        }
        return Next.GO_ON;
    }

    /** Returns the blockers that a request would have to ask, without starting it. */
    public List<Concern> concernsOf(NavigationRequest request) {
        RouteState next = match.match(request, request.routed().path());
        return next == null ? List.of() : concerns(request, next);
    }

    List<Concern> concerns(NavigationRequest request, RouteState next) {
        List<Placed> all = showing.blockers(environment);
        return all.isEmpty() ? List.of() : new BlockerScope(views, backgrounds).concerns(all, request, next);
    }

    /** Returns all blockers, as when the user is to leave the application. */
    public List<Concern> allConcerns() {
        return showing.blockers(environment).stream()
                .map(placed -> new Concern(placed.blocker(), placed.mount(), true))
                .toList();
    }

    /** Returns the blockers that closing a tab must ask. */
    public List<Concern> concernsIn(TabSet.Tab tab) {
        List<Mount> mounts = tab.mounts();
        return allConcerns().stream()
                .filter(concern -> mounts.contains(concern.mount()))
                .toList();
    }

    /** Tells whether any of them would stop the user on the way to a URL, or for null from unloading the page. */
    public boolean anyHolds(List<Concern> concerns, @Nullable AppUrl to) {
        return concerns.stream()
                .anyMatch(concern -> holds(concern.blocker(), new Inquiry(List.of(concern), to, ignored -> {})));
    }

    /** Asks those that object, one after another, about something that is no navigation of this router's yet. */
    public void ask(List<Concern> concerns, @Nullable AppUrl to, SerializableConsumer<Boolean> mayProceed) {
        for (int i = 0; i < concerns.size(); i++) {
            Concern concern = concerns.get(i);
            Inquiry inquiry = new Inquiry(List.copyOf(concerns.subList(i, concerns.size())), to, mayProceed);
            if (holds(concern.blocker(), inquiry)) {
                environment.runReporting(() ->
                        calls.runAs(concern.mount(), () -> concern.blocker().ask.accept(inquiry)));
                return;
            }
        }
        mayProceed.accept(true);
    }

    /** Tells whether the browser should ask before it unloads the page. */
    public boolean blocksUnload() {
        for (Placed placed : showing.blockers(environment)) {
            if (holds(
                    placed.blocker(),
                    new Question(placed.blocker(), placed.mount().state().url()))) {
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
    private boolean holds(Blocker blocker, NavigationAttempt attempt) {
        AtomicBoolean holds = new AtomicBoolean();
        environment.runReporting(() -> holds.set(blocker.when.test(attempt)));
        return holds.get();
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
                    requireNonNull(navigation).pipeline().cancel();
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

    /** The question to the first of some blockers. */
    private final class Inquiry implements BlockedNavigation {

        private static final long serialVersionUID = 1L;

        private final List<Concern> concerns;
        private final @Nullable AppUrl to;
        private final SerializableConsumer<Boolean> mayProceed;
        private boolean answered;

        Inquiry(List<Concern> concerns, @Nullable AppUrl to, SerializableConsumer<Boolean> mayProceed) {
            this.concerns = concerns;
            this.to = to;
            this.mayProceed = mayProceed;
        }

        @Override
        public AppUrl from() {
            return concerns.get(0).mount().state().url();
        }

        @Override
        public Optional<AppUrl> to() {
            return Optional.ofNullable(to);
        }

        @Override
        public boolean leavesView() {
            return concerns.get(0).leavesView();
        }

        @Override
        public void proceed() {
            if (answer()) {
                ask(concerns.subList(1, concerns.size()), to, mayProceed);
            }
        }

        @Override
        public void stay() {
            if (answer()) {
                mayProceed.accept(false);
            }
        }

        private boolean answer() {
            environment.checkLock();
            boolean counts = !answered;
            answered = true;
            return counts;
        }
    }
}
