package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadOutcome;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.SearchReader;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Gets a navigation the results of its loaders, and has its page shown, after a pending view if that takes long. */
public final class LoadStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final ViewTree views;
    private final PageLoads loads;
    private final AdmitStep admit;
    private final ShowStep show;
    private final InputGuard input;
    private final LostAccess lostAccess;

    public LoadStep(
            Environment environment,
            ViewTree views,
            PageLoads loads,
            AdmitStep admit,
            ShowStep show,
            InputGuard input,
            LostAccess lostAccess) {
        this.environment = environment;
        this.views = views;
        this.loads = loads;
        this.admit = admit;
        this.show = show;
        this.input = input;
        this.lostAccess = lostAccess;
    }

    Next run(Navigation navigation) {
        if (navigation.hasShownPendingView()) {
            followPendingPage(navigation);
        }
        Instant now = environment.now();
        PendingDelay delay = navigation.pendingDelay();
        if (navigation.awaits(Next.AWAIT_LOADERS) && !loads.isDue(navigation.state()) && !delay.isDue(now)) {
            return Next.AWAIT_LOADERS;
        }
        LoadOutcome outcome = load(navigation, admit.verdictOn(navigation));
        navigation.setState(navigation.state().withData(outcome.data()));
        if (outcome.failure() != null) {
            lostAccess.byLoader(navigation, outcome.failure());
            if (input.callsOff(navigation, outcome.level(), outcome.failure())) {
                Load.logFailure(outcome.data().firstFailed(), outcome.failure());
                navigation.end(NavigationReport.Outcome.CANCELLED);
                navigation.pipeline().keepOutdated();
                return Next.STOP;
            }
            throw Interrupt.of(outcome.level(), outcome.failure());
        }
        now = environment.now();
        boolean waits = outcome.level() >= 0 || delay.mustKeepView(now);
        Allowed pending = outcome.level() >= 0 && !navigation.hasShownPendingView()
                ? pendingPage(navigation, outcome.level(), now)
                : null;
        Allowed next = waits ? pending : admit.verdictOn(navigation);
        if (next != null) {
            if (input.beforeChange(navigation) == Next.AWAIT_USER) {
                return Next.AWAIT_USER;
            }
            show.render(navigation, next, view -> input.holds(navigation, view));
        }
        if (!waits) {
            navigation.end(null);
            return Next.STOP;
        }
        if (pending != null) {
            navigation.notePendingView();
            if (pending.state().fallback() != null) {
                delay.keepViewUntil(now.plus(environment.settings().pendingMinimum()));
            }
        }
        delay.lookedAt(now);
        return Next.AWAIT_LOADERS;
    }

    /** The layouts around a pending view can write the search. */
    private void followPendingPage(Navigation navigation) {
        RouteState state = navigation.state();
        RouteLocation shown = views.top().state().location();
        navigation.setState(state.withLocation(
                state.location().withUrl(shown.url()).withState(shown.state()).withOpened(shown.opened())));
    }

    private LoadOutcome load(Navigation navigation, Allowed allowed) {
        NavigationRequest.Cause cause = navigation.request().cause();
        if (cause == NavigationRequest.Cause.LOAD && !environment.isNested()) {
            loads.takeOverFromDocument(
                    allowed.state().target(), navigation.pipeline().user());
        }
        Departures.Departure returning = navigation.returningTo();
        return loads.load(
                allowed,
                SearchReader.of(environment, allowed.state()),
                navigation.pipeline()::dataInUse,
                cause == NavigationRequest.Cause.BACKGROUND || returning != null,
                input.policyFor(navigation),
                returning == null ? LoaderData.NONE : returning.data());
    }

    /** Returns what is to show while a level loads, or null if the page stays as it is for now. */
    private @Nullable Allowed pendingPage(Navigation navigation, int level, Instant now) {
        RouteState state = navigation.state();
        boolean blank = views.isBlank();
        PendingDelay delay = navigation.pendingDelay();
        if (!delay.isOver(now, blank ? Duration.ZERO : environment.settings().pendingDelay())
                || level < state.modalLevel()
                || input.wouldLoseInput(navigation, level)) {
            return null;
        }
        Allowed allowed = admit.verdictOn(navigation);
        Allowed pending = Fallbacks.pendingViews(state, level)
                .map(view -> allowed.covering(state.withPendingView(level, view)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return pending == null && blank ? allowed.covering(state.withPendingView(level, null)) : pending;
    }
}
