package org.vaadin.addons.typedrouter.flow.navigation;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.NavigationEvent;
import com.vaadin.flow.router.NavigationHandler;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.internal.BeforeLeaveHandler;
import com.vaadin.flow.server.HttpStatusCode;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.interop.Locations;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The leave event on its way through the handlers. When one postpones, this waits in the session for its answer. */
record LeaveEventDispatch(
        UI ui,
        String path,
        SearchParams search,
        List<Class<? extends Component>> chain,
        RouteParameters parameters,
        NavigationTrigger trigger,
        Deque<BeforeLeaveHandler> handlers,
        @Nullable SerializableConsumer<@Nullable Interrupt> resume,
        boolean ofPage)
        implements NavigationHandler {

    /** Returns false if a handler has postponed. */
    boolean ask() {
        if (handlers.isEmpty()) {
            return true;
        }
        EventTarget target = new EventTarget(path, search, chain, parameters, trigger, null);
        NavigationEvent navigation = new NavigationEvent(
                ui.getSession().getService().getRouter(), Locations.toLocation(path, search), ui, trigger);
        BeforeLeaveEvent event =
                new BeforeLeaveEvent(navigation, target.view(), parameters, Locations.layoutsOf(chain));
        while (!handlers.isEmpty()) {
            handlers.remove().beforeLeave(event);
            ListenerDecisions.follow(event, target, true);
            if (event.isPostponed() && resume != null) {
                event.getContinueNavigationAction().setReferences(this, navigation);
                tellFlow(event.getContinueNavigationAction());
                return false;
            }
        }
        return true;
    }

    @Override
    public int handle(NavigationEvent postponed) {
        tellFlow(null);
        Interrupt interrupt = null;
        try {
            if (!ask()) {
                return HttpStatusCode.OK.getCode();
            }
        } catch (Interrupt decided) {
            interrupt = decided;
        }
        requireNonNull(resume).accept(interrupt);
        return HttpStatusCode.OK.getCode();
    }

    /** Flow has one postponed navigation, which is the page's. */
    private void tellFlow(BeforeLeaveEvent.@Nullable ContinueNavigationAction postponed) {
        if (ofPage) {
            ui.getInternals().setContinueNavigationAction(postponed);
        }
    }
}
