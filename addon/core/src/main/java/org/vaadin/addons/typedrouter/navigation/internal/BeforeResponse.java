package org.vaadin.addons.typedrouter.navigation.internal;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.document.HeadUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Submissions;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Subscribers;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadTracker;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LocationUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** Ends each round trip of a UI, and sees to it that there is another while something is being waited for. */
final class BeforeResponse implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final int MAX_PASSES = 50;
    private static final long FIRST_POLL_MILLIS = 50;
    private static final long SLOWEST_POLL_MILLIS = 500;

    private final Environment environment;
    private final ViewTree views;
    private final Pipeline pipeline;
    private final LocationUpdates updates;
    private final LoadTracker loads;
    private final BrowserHistory history;
    private final Titles titles;
    private final Subscribers subscribers;
    private final Submissions submissions;
    private final LinkClicks linkClicks;
    private int polls;
    private @Nullable Locale language;
    private @Nullable PageViews pageViews;
    private transient @Nullable HeadUpdates head;

    BeforeResponse(
            Environment environment,
            ViewTree views,
            Pipeline pipeline,
            LocationUpdates updates,
            LoadTracker loads,
            BrowserHistory history,
            Titles titles,
            Subscribers subscribers,
            Submissions submissions,
            LinkClicks linkClicks) {
        this.environment = environment;
        this.views = views;
        this.pipeline = pipeline;
        this.updates = updates;
        this.loads = loads;
        this.history = history;
        this.titles = titles;
        this.subscribers = subscribers;
        this.submissions = submissions;
        this.linkClicks = linkClicks;
    }

    /**
     * Ends the round trip. It runs the checks and loaders that are due, tells subscribers until they change nothing more, and then writes
     * the history once.
     */
    void run() {
        RoundTrip roundTrip = environment.roundTrip();
        if (pipelines().anyMatch(Pipeline::isMidway)) {
            // A view has called ui.push() during a navigation. The round trip ends after that navigation is done.
            roundTrip.suspend();
            return;
        }
        pipeline.forgetUnfinishedBuild();
        boolean inRequest = roundTrip.isInRequest();
        boolean ends = true;
        try {
            int passes = 0;
            do {
                if (!inRequest && needsRequest()) {
                    ends = false;
                    askForRequest();
                    return;
                }
                if (++passes > MAX_PASSES) {
                    environment.report(new IllegalStateException(
                            "Subscribers keep changing what they subscribe to. They were stopped after " + MAX_PASSES
                                    + " rounds, at " + views.top().state().url()));
                    break;
                }
                pass();
            } while (roundTrip.hasChange());
        } finally {
            if (ends) {
                end();
            }
        }
    }

    private void pass() {
        RoundTrip roundTrip = environment.roundTrip();
        roundTrip.takeChange();
        environment.runReporting(this::settle);
        if (environment.table().remembersSearches() || !nested().isEmpty()) {
            environment.runReporting(() -> routerViews().forEach(SeenSearches::note));
        }
        if (!roundTrip.hasChange()) {
            tellSubscribers();
        }
        for (NestedRouters.Nested nested : roundTrip.hasChange() ? List.<NestedRouters.Nested>of() : nested()) {
            environment.runReporting(nested::commit);
        }
    }

    /** Tells whether ending the round trip could build a view, ask the gate, or start a loader. */
    private boolean needsRequest() {
        return isBusy()
                || nested().stream().anyMatch(NestedRouters.Nested::isBehind)
                || pipelines().anyMatch(Pipeline::isDue);
    }

    private boolean isBusy() {
        return submissions.anyRunning() || trackers().anyMatch(LoadTracker::isLoading);
    }

    private List<NestedRouters.Nested> nested() {
        return NestedRouters.of(environment.ui());
    }

    private Stream<Pipeline> pipelines() {
        return Stream.concat(Stream.of(pipeline), nested().stream().map(NestedRouters.Nested::pipeline));
    }

    private Stream<RouterViews> routerViews() {
        return Stream.concat(Stream.of(environment), nested().stream().map(NestedRouters.Nested::environment))
                .map(router -> RouterViews.in(router.host()));
    }

    private Stream<LoadTracker> trackers() {
        return Stream.concat(Stream.of(loads), nested().stream().map(NestedRouters.Nested::loads));
    }

    /** Returns the loaders and mutations whose results the page is waiting for. */
    List<Job> awaitedJobs() {
        return Stream.concat(
                        submissions.jobs().stream(),
                        trackers().flatMap(each -> each.running().stream()).map(Load::job))
                .toList();
    }

    /**
     * Asks the browser for a request, in which the remaining work is done. If no check is due, subscribers are told now, so that a new view
     * is not painted empty.
     */
    private void askForRequest() {
        try {
            if (pipelines().noneMatch(Pipeline::isRevalidationDue)) {
                tellSubscribers();
            }
        } finally {
            history.askForRequest();
            environment.roundTrip().suspend();
        }
    }

    private void tellSubscribers() {
        if (!views.isBlank() || !nested().isEmpty()) {
            subscribers.deliver();
        }
    }

    private void settle() {
        submissions.settle();
        loads.timeOutOverdue();
        pipeline.settle(false);
        titles.followLocale(views.top());
        for (NestedRouters.Nested nested : nested()) {
            // The work of an earlier router may have removed this one.
            if (!nested.environment().isClosed()) {
                environment.runReporting(() -> {
                    nested.catchUp();
                    nested.loads().timeOutOverdue();
                    nested.pipeline().settle(pipeline.isLeaving());
                });
            }
        }
    }

    private void end() {
        RoundTrip roundTrip = environment.roundTrip();
        trackers().forEach(LoadTracker::cancelUnused);
        boolean busy = isBusy();
        polls = busy ? polls + 1 : 0;
        int wakeMillis = roundTrip.wantsRequest() ? 0 : busy ? wakeMillis() : -1;
        followLanguage();
        boolean needed = busy || wakeMillis >= 0 || needsScript();
        if (!history.isFlowsAlone(needed)) {
            updates.commit();
        }
        if (!views.isBlank() && environment.table().hasHeads()) {
            environment.runReporting(() -> head().follow(views.top().state(), titles.current(), history::setHead));
        }
        environment.runReporting(this::reportPageView);
        tellOfStaleData();
        history.send(needed, busy, busy && trackers().anyMatch(LoadTracker::holdsPageBack), wakeMillis);
        linkClicks.endRound();
        submissions.endRound();
        roundTrip.end();
    }

    /** On a page that is left to Flow, nothing else would write the new prefix. */
    private void followLanguage() {
        if (environment.app().rewrites() && !views.isBlank()) {
            Locale now = environment.locale();
            if (language != null && !environment.table().publicUrls().areAlike(language, now)) {
                history.forgetFlowsAddress();
            }
            language = now;
        }
    }

    private void reportPageView() {
        if (!views.isBlank()
                && !environment.isHostPage()
                && !environment.settings().listeners().isEmpty()) {
            pageViews = pageViews == null ? new PageViews() : pageViews;
            pageViews.follow(views.top(), history.action());
        }
    }

    private void tellOfStaleData() {
        String key = loads.staleness();
        for (NestedRouters.Nested nested : nested()) {
            key = key == null ? nested.loads().staleness() : key;
        }
        if (key == null
                && environment.settings().store().isPresent()
                && routerViews().anyMatch(BeforeResponse::hasUnexplainedToken)) {
            key = "token.unreadable";
        }
        PageInput.of(environment.ui())
                .show(PageInput.Notice.REFRESH, key == null ? null : Messages.get(key, environment.locale()));
    }

    private static boolean hasUnexplainedToken(RouterViews router) {
        return !router.isBlank()
                && router.top().state().error() == null
                && router.top().search().hasUnexplainedToken();
    }

    private HeadUpdates head() {
        if (head == null) {
            head = new HeadUpdates(environment);
        }
        return head;
    }

    /** Tells whether the page needs the script to have links, Back and Forward. Any other page leaves them to Flow. */
    private boolean needsScript() {
        RouteState top = views.top().state();
        return !views.isBlank()
                && (!top.target().isStock()
                        || (top.location().mask() != null && !top.location().rerouted())
                        || !top.location().state().isEmpty()
                        || subscribers.anyHandles()
                        || !environment.flowCanSpell(top.url())
                        || environment.settings().scrollAndFocusEverywhere());
    }

    private int wakeMillis() {
        Instant now = environment.now();
        long deadline = trackers()
                .flatMap(LoadTracker::deadlines)
                .mapToLong(at -> Math.max(1, Duration.between(now, at).toMillis() + 1))
                .min()
                .orElse(Integer.MAX_VALUE);
        long wake = environment.roundTrip().pushes()
                ? deadline
                : Math.min(deadline, Math.min(SLOWEST_POLL_MILLIS, FIRST_POLL_MILLIS * polls));
        return wake >= Integer.MAX_VALUE ? -1 : (int) wake;
    }
}
