package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.KeptViewStore;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.PageBuilder;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewHost;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** The end of a navigation: builds a page, shows it, and tells the history and Flow's observers. */
public final class ShowStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final ViewTree views;
    private final KeptViewStore kept;
    private final ViewCalls calls;
    private final ViewHost host;
    private final FlowEvents flow;
    private final PreservedPages preserved;
    private final Titles titles;
    private final HistoryStep history;
    private final ModalBackgrounds backgrounds;

    public ShowStep(
            Environment environment,
            ViewTree views,
            KeptViewStore kept,
            ViewCalls calls,
            ViewHost host,
            FlowEvents flow,
            PreservedPages preserved,
            Titles titles,
            HistoryStep history,
            ModalBackgrounds backgrounds) {
        this.environment = environment;
        this.views = views;
        this.kept = kept;
        this.calls = calls;
        this.host = host;
        this.flow = flow;
        this.preserved = preserved;
        this.titles = titles;
        this.history = history;
        this.backgrounds = backgrounds;
    }

    /** Gives up the page that is being built, if any. */
    void abandon() {
        views.abandonIncoming();
    }

    /** @param holdsInput tells whether a view must not be built anew */
    void render(Navigation navigation, Allowed allowed, Predicate<Mount> holdsInput) {
        NavigationRequest request = navigation.request();
        RouteState state = allowed.state();
        RouteState previous = views.top().state();
        boolean again = navigation.hasShownPendingView();
        boolean uncovers = backgrounds.uncoversPage(request, navigation.state());
        Lifecycle events = navigation.lifecycle(flow, views);
        if (!again && request.goesOn() && state.isModal()) {
            // A modal that follows another closes the same way. The history tells of a first one when it writes its
            // entry.
            state = state.withLocation(state.location()
                    .withOpened(previous.isModal() && previous.location().opened()));
        }
        Page page = build(navigation, requireNonNull(allowed.covering(state)), uncovers, events, holdsInput);
        if (request.trigger() == NavigationTrigger.REFRESH_ROUTE && !state.isModal()) {
            host.removeModalComponents();
        }
        Mount workspace = state.isModal() ? null : views.page().workspace();
        if (workspace != null && request.tabToReplace(workspace, state.target()) != null) {
            requireNonNull(workspace.tabs()).replaceSelected();
        }
        try {
            ViewTree.Change change = views.show(page, request.back());
            if (request.cause() != NavigationRequest.Cause.BACKGROUND) {
                if (!again) {
                    history.accept(request, previous, navigation.hasWaitedForUser());
                }
                history.present(request, previous, change, again, uncovers);
            }
            preserved.remember(page, navigation.pipeline().user());
            announce(page, change, uncovers, events);
        } catch (Throwable fromListener) {
            throw Interrupt.of(state.fallback() == null ? state.shownLevels() - 1 : state.shownLevels(), fromListener);
        }
    }

    private Page build(
            Navigation navigation, Allowed allowed, boolean uncovers, Lifecycle events, Predicate<Mount> holdsInput) {
        PageBuilder builder =
                new PageBuilder(views, kept, allowed, navigation.request().rebuild());
        List<Component> replaced = builder.replaced();
        List<Mount> madeBefore = List.copyOf(navigation.made());
        navigation.made().clear();
        try {
            return builder.build(madeBefore, new PageBuilder.Visitor() {
                @Override
                public void enter(Mount mount, boolean stays, boolean isView) {
                    ShowStep.this.enter(mount, stays || uncovers, isView, replaced, events);
                    navigation.pipeline().throwIfOvertaken();
                }

                @Override
                public boolean holdsInput(Mount mount) {
                    return holdsInput.test(mount);
                }

                @Override
                public RuntimeException failure(int level, Throwable cause) {
                    return Interrupt.of(level, cause);
                }
            });
        } catch (RuntimeException givenUp) {
            navigation.made().addAll(builder.made());
            throw givenUp;
        }
    }

    /** @param quiet whether a view that exists must hear nothing */
    private void enter(Mount mount, boolean quiet, boolean isView, List<Component> replaced, Lifecycle events) {
        boolean isNew = !mount.hasInstance();
        try {
            calls.runAs(mount, () -> {
                if (isNew) {
                    mount.dependencies().construct(() -> mount.bind(events.instantiate(mount.type())));
                }
                if (isNew || !quiet) {
                    calls.update(() -> events.beforeEnter(mount.instance(), replaced, isView));
                }
            });
        } catch (Interrupt.Forward turnedAway) {
            if (mount.state().target().hasLoaders() && mount.instance() instanceof BeforeEnterObserver) {
                environment.app().warnings().observerAfterLoaders(mount.type());
            }
            throw turnedAway;
        } catch (Throwable thrown) {
            throw Interrupt.of(mount.level(), thrown);
        }
    }

    private void announce(Page page, ViewTree.Change change, boolean uncovers, Lifecycle events) {
        for (Mount mount : change.restored()) {
            if (mount.instance() instanceof KeepAliveObserver observer) {
                environment.runReporting(observer::onRestored);
            }
        }
        boolean modal = page.state().isModal();
        List<Component> chain = page.instances();
        if (modal) {
            chain.addAll(views.page().instances());
        }
        if (!chain.isEmpty()) {
            calls.update(() -> events.afterNavigation(chain, modal || uncovers ? views.modalRoot() : null));
        }
        titles.update(page);
    }
}
