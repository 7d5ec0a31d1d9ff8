package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.ErrorNavigationEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.LocationChangeEvent;
import com.vaadin.flow.router.NavigationEvent;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParameterDeserializer;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.internal.AfterNavigationHandler;
import com.vaadin.flow.router.internal.BeforeEnterHandler;
import com.vaadin.flow.router.internal.BeforeLeaveHandler;
import com.vaadin.flow.router.internal.ErrorTargetEntry;
import com.vaadin.flow.router.internal.HasUrlParameterFormat;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.access.Access;
import org.vaadin.addons.typedrouter.flow.access.AccessControls;
import org.vaadin.addons.typedrouter.flow.access.Callers;
import org.vaadin.addons.typedrouter.flow.access.RouteListCache;
import org.vaadin.addons.typedrouter.flow.interop.Locations;
import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessQuestion;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Instances;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Lifecycle;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Fires Flow's navigation events as its own renderer does, and turns what listeners decide into interrupts. */
sealed class FlowLifecycle implements Lifecycle permits NestedLifecycle {

    private final UI ui;
    private final EventTarget target;
    private final NavigationEvent event;
    private final List<Class<? extends RouterLayout>> layouts;
    private final BeforeEnterEvent enter;
    private int status = HttpStatusCode.OK.getCode();

    FlowLifecycle(UI ui, EventTarget target) {
        this.ui = ui;
        this.target = target;
        Router router = ui.getSession().getService().getRouter();
        Location location = Locations.toLocation(target.path(), target.search());
        Interrupt.FlowError error = target.error();
        event = error == null
                ? new NavigationEvent(router, location, ui, target.trigger())
                : new ErrorNavigationEvent(router, location, ui, target.trigger(), errorParameter(router, error));
        layouts = Locations.layoutsOf(target.chain());
        enter = new BeforeEnterEvent(event, target.view(), target.parameters(), layouts);
    }

    private ErrorParameter<?> errorParameter(Router router, Interrupt.FlowError error) {
        Class<? extends Exception> handled = router.getErrorNavigationTarget(error.exception)
                .filter(entry -> entry.getNavigationTarget() == target.view())
                .<Class<? extends Exception>>map(ErrorTargetEntry::getHandledExceptionType)
                .orElse(Exception.class);
        return new ErrorParameter<>(handled, error.exception, error.text);
    }

    @Override
    public boolean leave(@Nullable List<Component> scope, @Nullable SerializableConsumer<@Nullable Interrupt> resume) {
        Deque<BeforeLeaveHandler> handlers = new ArrayDeque<>(listeners(BeforeLeaveHandler.class));
        handlers.addAll(observers(scope, BeforeLeaveObserver.class));
        return new LeaveEventDispatch(
                        ui,
                        target.path(),
                        target.search(),
                        target.chain(),
                        target.parameters(),
                        target.trigger(),
                        handlers,
                        resume,
                        frame() == null)
                .ask();
    }

    @Override
    public boolean reachesAccessControl() {
        return true;
    }

    @Override
    public void enter(AccessQuestion question, AppUrl url) {
        List<NavigationAccessControl> controls =
                reachesAccessControl() && target.error() == null ? AccessControls.of(ui) : List.of();
        Router router = controls.isEmpty()
                ? event.getSource()
                : RouteListCache.around(event.getSource(), ui.getSession().getService(), question);
        NavigationEvent same = new NavigationEvent(router, event.getLocation(), ui, event.getTrigger());
        List<BeforeEnterHandler> listeners = listeners(BeforeEnterHandler.class);
        for (NavigationAccessControl control : controls) {
            for (Class<?> layout :
                    question.classes().subList(0, question.classes().size() - 1)) {
                ask(control, new BeforeEnterEvent(same, layout, target.parameters(), List.of()), url);
            }
            if (!listeners.contains(control)) {
                listeners.add(0, control);
            }
        }
        for (BeforeEnterHandler listener : listeners) {
            boolean needsOwnRouter = router != event.getSource() && listener instanceof NavigationAccessControl;
            ask(
                    listener,
                    needsOwnRouter ? new BeforeEnterEvent(same, target.view(), target.parameters(), layouts) : enter,
                    url);
        }
    }

    private void ask(BeforeEnterHandler listener, BeforeEnterEvent asked, AppUrl url) {
        listener.beforeEnter(asked);
        if (listener instanceof NavigationAccessControl
                && (asked.hasForwardTarget() || asked.hasExternalForwardUrl() || asked.hasErrorParameter())) {
            Access.returnAfterLogin(asked.getLocation(), url, Callers.of(ui));
        }
        ListenerDecisions.follow(asked, target, true);
    }

    @Override
    public Component instantiate(Class<? extends Component> type) {
        return Instances.make(type, () -> Instantiator.get(ui).createRouteTarget(type, event));
    }

    @Override
    public void beforeEnter(Component component, List<Component> showing, boolean isView) {
        List<BeforeEnterObserver> observers = Observers.in(List.of(component), BeforeEnterObserver.class, showing);
        if (isView) {
            giveParameter(component);
            ListenerDecisions.follow(enter, target, false);
        }
        for (BeforeEnterObserver observer : own(observers)) {
            observer.beforeEnter(enter);
            ListenerDecisions.follow(enter, target, false);
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private void giveParameter(Component view) {
        if (event instanceof ErrorNavigationEvent failed) {
            if (view instanceof NestedErrorView plain) {
                plain.show(failed.getErrorParameter().getCaughtException());
            } else if (view instanceof BadUrlView bad) {
                bad.show((InvalidSearchException) failed.getErrorParameter().getCaughtException());
                status = HttpStatusCode.BAD_REQUEST.getCode();
            } else {
                status = ((HasErrorParameter) view).setErrorParameter(enter, failed.getErrorParameter());
            }
        } else if (view instanceof HasUrlParameter takesParameter) {
            Object value;
            try {
                value = ParameterDeserializer.deserializeRouteParameters(
                        target.view(), HasUrlParameterFormat.getParameterValues(target.parameters()));
            } catch (RuntimeException unreadable) {
                enter.rerouteToError(
                        NotFoundException.class, "Failed to parse url parameter, exception: " + unreadable);
                return;
            }
            takesParameter.setParameter(enter, value);
        }
    }

    @Override
    public void afterNavigation(List<Component> chain, @Nullable List<Component> scope) {
        LocationChangeEvent change = new LocationChangeEvent(
                event.getSource(), ui, event.getTrigger(), event.getLocation(), new ArrayList<HasElement>(chain));
        change.setStatusCode(status);
        AfterNavigationEvent after = new AfterNavigationEvent(change, target.parameters());
        List<AfterNavigationHandler> handlers = listeners(AfterNavigationHandler.class);
        handlers.addAll(own(observers(scope, AfterNavigationObserver.class)));
        handlers.forEach(handler -> handler.afterNavigation(after));
    }

    @Override
    public int status() {
        return status;
    }

    /** Returns the frame of the nested router whose events these are, or null. */
    @Nullable
    RouterFrame frame() {
        return null;
    }

    /** Leaves out the observers in the views of a router further in, which would take this one's location for their own. */
    private <T> List<T> own(List<T> observers) {
        return observers.isEmpty() || NestedRouters.of(ui).isEmpty()
                ? observers
                : observers.stream()
                        .filter(observer -> {
                            RouterFrame around = ((Component) observer).findAncestor(RouterFrame.class);
                            return around == null || around == frame();
                        })
                        .toList();
    }

    <T> List<T> listeners(Class<T> type) {
        List<T> listeners = new ArrayList<>(ui.getNavigationListeners(type));
        listeners.removeIf(NavigationInterceptor.class::isInstance);
        return listeners;
    }

    private <T> List<T> observers(@Nullable List<Component> scope, Class<T> type) {
        return Observers.in(scope == null ? List.of(ui) : scope, type, List.of());
    }
}
