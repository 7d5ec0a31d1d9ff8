package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.history.History;
import org.vaadin.addons.typedrouter.navigation.internal.loading.FailurePolicy;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/**
 * The one check before views go. A view whose blocker holds has unsaved input. If the user has asked to leave it, the blocker asks them.
 * If only a failed refresh, a pending view or a changed value would take it away, it stays.
 */
public final class InputGuard implements Serializable {

    private static final long serialVersionUID = 1L;

    private final ViewTree views;
    private final Blockers blockers;
    private final Departures departures;
    private final History history;

    public InputGuard(ViewTree views, Blockers blockers, Departures departures, History history) {
        this.views = views;
        this.blockers = blockers;
        this.departures = departures;
        this.history = history;
    }

    /** Call it just before a navigation changes the page, and go on only if it says so. */
    Next beforeChange(Navigation navigation) {
        Next next = blockers.confirm(navigation);
        if (next == Next.GO_ON) {
            keepTabThatWasTypedIn();
            noteDeparture(navigation);
        }
        return next;
    }

    /** A tab that the user has closed shows until the next page has loaded. If they have typed into it meanwhile, it stays open. */
    private void keepTabThatWasTypedIn() {
        TabSet tabs = views.page().tabs();
        TabSet.Tab tab = tabs == null ? null : tabs.selected();
        if (tab != null && tab.isClosing()) {
            List<Blockers.Concern> unasked = blockers.concernsIn(tab).stream()
                    .filter(concern -> tab.wasClosedWithoutAsking(concern.blocker()))
                    .toList();
            if (blockers.anyHolds(unasked, null)) {
                tab.spare();
            }
        }
    }

    /** The page that shows is about to change, and what the user is typing into it may still be on its way. */
    void noteDeparture(Navigation navigation) {
        if (!views.isBlank() && navigation.request().cause() != NavigationRequest.Cause.BACKGROUND) {
            departures.note(navigation.pipeline(), views, history.index(), blockers);
        }
    }

    boolean anyUnsaved() {
        return !unsaved(null).isEmpty();
    }

    /** Tells whether a view has input that the navigation is to keep. */
    boolean holds(Navigation navigation, Mount view) {
        return unsaved(navigation).contains(view);
    }

    /** Tells whether replacing the views from this level inwards would lose input that the navigation must keep. */
    boolean wouldLoseInput(Navigation navigation, int level) {
        return anyFrom(level, unsaved(navigation), navigation.state());
    }

    /**
     * Returns the policy for a navigation's loaders: a failure is passed over if its error view would lose input. That takes an older
     * result, because a view that is yet to be built needs one.
     */
    FailurePolicy policyFor(Navigation navigation) {
        return (level, error, hasOlderResult) ->
                hasOlderResult && wouldLoseInput(navigation, Fallbacks.levelsLeftBy(navigation.state(), level, error));
    }

    /**
     * Tells whether to give up a refresh whose loader has failed with no older result. The user has not asked to go anywhere, so an error
     * view must not take their input away.
     */
    boolean callsOff(Navigation navigation, int level, Throwable error) {
        NavigationRequest request = navigation.request();
        return request.cause() == NavigationRequest.Cause.REFRESH
                && !request.isForced()
                && navigation
                        .state()
                        .url()
                        .path()
                        .equals(views.top().state().url().path())
                && wouldLoseInput(navigation, Fallbacks.levelsLeftBy(navigation.state(), level, error));
    }

    FailurePolicy policyFor(Page page) {
        return (level, error, hasOlderResult) ->
                anyFrom(Fallbacks.levelsLeftBy(page.state(), level, error), unsaved(null), page.state());
    }

    /** Returns the views that hold input, apart from those that the navigation sets out to leave or is told to ignore. */
    private Set<Mount> unsaved(@Nullable Navigation navigation) {
        Set<Mount> unsaved = new HashSet<>(0);
        List<Blockers.Concern> all = blockers.allConcerns();
        List<Blockers.Concern> toAsk = navigation == null || all.isEmpty()
                ? List.of()
                : blockers.concerns(navigation.request(), navigation.state());
        for (Blockers.Concern concern : all) {
            if (!concern.mount().isRetired()
                    && !toAsk.contains(concern)
                    && (navigation == null || !givesUp(navigation, concern))
                    && blockers.anyHolds(List.of(concern), null)) {
                unsaved.add(concern.mount());
            }
        }
        Departures.Departure returning = navigation == null ? null : navigation.returningTo();
        if (returning != null) {
            unsaved.addAll(returning.typedIn());
        }
        return unsaved;
    }

    private static boolean givesUp(Navigation navigation, Blockers.Concern concern) {
        NavigationRequest request = navigation.request();
        return navigation.hasAsked(concern.blocker())
                || (request.options().ignoreBlockers()
                        && !request.isForced()
                        && concern.mount().page().isLive());
    }

    private boolean anyFrom(int level, Set<Mount> unsaved, RouteState state) {
        return unsaved.stream().anyMatch(mount -> goesWith(level, mount, state));
    }

    private boolean goesWith(int level, Mount mount, RouteState state) {
        if (mount.state().isModal() != state.isModal()) {
            return mount.state().isModal() || level < state.modalLevel();
        }
        Mount workspace = views.page().workspace();
        if (workspace != null) {
            TabSet tabs = requireNonNull(workspace.tabs());
            TabSet.Tab tab = tabs.holding(mount);
            if (tab != null && tab != tabs.find(TabSet.placeOf(state.target(), workspace))) {
                return level <= workspace.level();
            }
        }
        return level <= mount.level();
    }
}
