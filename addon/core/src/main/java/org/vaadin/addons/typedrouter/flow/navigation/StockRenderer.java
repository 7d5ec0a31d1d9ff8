package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.internal.JavaScriptNavigationStateRenderer;
import com.vaadin.flow.component.internal.UIInternals;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.ErrorNavigationEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationEvent;
import com.vaadin.flow.router.NavigationState;
import com.vaadin.flow.router.NavigationStateBuilder;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.internal.ErrorStateRenderer;
import com.vaadin.flow.router.internal.ErrorTargetEntry;
import com.vaadin.flow.server.HttpStatusCode;
import java.util.Optional;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.flow.interop.Locations;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.FlowEvents;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Flow's own renderer, for a navigation whose history entry the router writes. So it also follows the forwards. */
final class StockRenderer extends JavaScriptNavigationStateRenderer {

    private static final long serialVersionUID = 1L;

    private final SearchParams search;
    private final SerializableConsumer<Interrupt> diverted;

    private StockRenderer(NavigationState state, SearchParams search, SerializableConsumer<Interrupt> diverted) {
        super(state);
        this.search = search;
        this.diverted = diverted;
    }

    /** See {@link FlowEvents#render}. */
    static int render(
            UI ui, EventTarget target, Rebuild rebuild, SerializableConsumer<Interrupt> diverted, FlowCourse course) {
        Router router = ui.getInternals().getRouter();
        Location location = Locations.toLocation(target.path(), target.search());
        NavigationState state = router.resolveNavigationTarget(location)
                .filter(found -> found.getNavigationTarget() == target.view())
                .orElse(null);
        if (state == null) {
            // The route has been removed while a blocker was asking.
            diverted.accept(new Interrupt.Refused());
            return HttpStatusCode.NOT_FOUND.getCode();
        }
        course.handOver();
        try {
            Event event = new Event(router, location, ui, target.trigger(), rebuild);
            StockRenderer renderer = new StockRenderer(state, target.search(), diverted);
            return FlowInternals.HAS_EXECUTE_NAVIGATION
                    ? router.executeNavigation(ui, location, event, renderer, status -> useAppShellTitle(ui))
                    : renderer.execute(event);
        } finally {
            course.takeHandOver();
        }
    }

    /** Stands in for {@code Router.executeNavigation}. */
    private int execute(Event event) {
        UI ui = event.getUI();
        ui.getInternals().setLastHandledNavigation(event.getLocation());
        try {
            int status = handle(event);
            useAppShellTitle(ui);
            return status;
        } catch (RuntimeException thrown) {
            return showError(event, thrown);
        } finally {
            ui.getInternals().clearLastHandledNavigation();
        }
    }

    private static int showError(Event failed, RuntimeException thrown) {
        Router router = failed.getSource();
        ErrorTargetEntry entry = router.getErrorNavigationTarget(thrown).orElseThrow(() -> thrown);
        NavigationState view = new NavigationStateBuilder(router)
                .withTarget(entry.getNavigationTarget())
                .build();
        ErrorParameter<?> error = new ErrorParameter<>(entry.getHandledExceptionType(), thrown, thrown.getMessage());
        return new ErrorStateRenderer(view)
                .handle(new ErrorNavigationEvent(
                        router, failed.getLocation(), failed.getUI(), failed.getTrigger(), error));
    }

    /** Flow does this around its renderer, and not in it. */
    private static void useAppShellTitle(UI ui) {
        UIInternals internals = ui.getInternals();
        String shell = internals.getAppShellTitle();
        if (shell != null
                && !shell.isEmpty()
                && (internals.getTitle() == null || internals.getTitle().isEmpty())) {
            ui.getPage().setTitle(shell);
        }
    }

    @Override
    protected boolean shouldPushHistoryState(NavigationEvent event) {
        return false;
    }

    @Override
    protected Optional<Integer> handleTriggeredBeforeEvent(NavigationEvent event, BeforeEvent before) {
        if (before.hasErrorParameter() || FlowCourse.isOwnReroute(before)) {
            return super.handleTriggeredBeforeEvent(event, before);
        }
        try {
            ListenerDecisions.follow(
                    before,
                    new EventTarget(
                            Locations.pathOf(event.getLocation()),
                            search,
                            Locations.chainOf(before),
                            before.getRouteParameters(),
                            event.getTrigger(),
                            null),
                    true);
            return Optional.empty();
        } catch (Interrupt decided) {
            diverted.accept(decided);
            return Optional.of(HttpStatusCode.OK.getCode());
        }
    }

    /** The constructors that take these two flags also take a JSON type, which differs between 24 and 25. */
    private static final class Event extends NavigationEvent {

        private static final long serialVersionUID = 1L;

        private final Rebuild rebuild;

        Event(Router router, Location location, UI ui, NavigationTrigger trigger, Rebuild rebuild) {
            super(router, location, ui, trigger);
            this.rebuild = rebuild;
        }

        @Override
        public boolean isForceInstantiation() {
            return rebuild != Rebuild.NOTHING;
        }

        @Override
        public boolean isRecreateLayoutChain() {
            return rebuild == Rebuild.ALL;
        }
    }
}
