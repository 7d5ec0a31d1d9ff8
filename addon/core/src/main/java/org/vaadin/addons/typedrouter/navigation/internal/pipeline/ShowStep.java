package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;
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

/** The last step of a navigation: builds a page, shows it, and tells the history and Flow's observers. */
public final class ShowStep implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * How a navigation has come to this step.
     *
     * @param held whether the browser went back to the entry that shows while the user was asked
     * @param again whether the page follows a pending view of the same navigation
     * @param uncovers whether only a modal closes
     * @param made the layouts of an attempt that failed further in, which the attempt with the error view takes over
     * @param checkpoint throws if a view has started another navigation
     */
    record Attempt(
            NavigationRequest request,
            Lifecycle events,
            boolean held,
            boolean again,
            boolean uncovers,
            List<Mount> made,
            Runnable checkpoint) {}

    private final Environment environment;
    private final ViewTree views;
    private final KeptViewStore kept;
    private final ViewCalls calls;
    private final ViewHost host;
    private final PreservedPages preserved;
    private final Titles titles;
    private final HistoryStep history;

    public ShowStep(
            Environment environment,
            ViewTree views,
            KeptViewStore kept,
            ViewCalls calls,
            ViewHost host,
            PreservedPages preserved,
            Titles titles,
            HistoryStep history) {
        this.environment = environment;
        this.views = views;
        this.kept = kept;
        this.calls = calls;
        this.host = host;
        this.preserved = preserved;
        this.titles = titles;
        this.history = history;
    }

    void show(RouteState state, Map<String, PageBuilder.Panel> panels, Attempt attempt) {
        NavigationRequest request = attempt.request();
        RouteState previous = views.top().state();
        Page page = build(state, panels, attempt);
        if (request.trigger() == NavigationTrigger.REFRESH_ROUTE && !state.isModal()) {
            host.removeModalComponents();
        }
        try {
            ViewTree.Change change = views.show(page, request.back());
            if (request.cause() != NavigationRequest.Cause.BACKGROUND) {
                if (!attempt.again()) {
                    history.accept(request, previous, attempt.held());
                }
                history.present(request, previous, change, attempt.again(), attempt.uncovers());
            }
            preserved.remember(page);
            announce(page, change, attempt);
        } catch (Throwable fromListener) {
            throw Interrupt.of(state.fallback() == null ? state.shownLevels() - 1 : state.shownLevels(), fromListener);
        }
    }

    private Page build(RouteState state, Map<String, PageBuilder.Panel> panels, Attempt attempt) {
        PageBuilder builder =
                new PageBuilder(views, kept, state, attempt.request().rebuild());
        List<Component> replaced = builder.replaced();
        List<Mount> madeBefore = List.copyOf(attempt.made());
        attempt.made().clear();
        try {
            return builder.build(madeBefore, panels, new PageBuilder.Visitor() {
                @Override
                public void enter(Mount mount, boolean stays, boolean isView) {
                    ShowStep.this.enter(mount, stays || attempt.uncovers(), isView, replaced, attempt.events());
                    attempt.checkpoint().run();
                }

                @Override
                public RuntimeException failure(int level, Throwable cause) {
                    return Interrupt.of(level, cause);
                }
            });
        } catch (RuntimeException givenUp) {
            attempt.made().addAll(builder.made());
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
        } catch (Throwable thrown) {
            throw Interrupt.of(mount.level(), thrown);
        }
    }

    private void announce(Page page, ViewTree.Change change, Attempt attempt) {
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
            calls.update(() ->
                    attempt.events().afterNavigation(chain, modal || attempt.uncovers() ? views.modalRoot() : null));
        }
        titles.update(page);
    }
}
