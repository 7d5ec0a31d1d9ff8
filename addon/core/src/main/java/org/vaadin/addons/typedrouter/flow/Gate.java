package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationListener;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterListener;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveListener;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.router.ListenerPriority;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationEvent;
import com.vaadin.flow.router.NavigationHandler;
import com.vaadin.flow.router.NavigationStateBuilder;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.internal.RouteUtil;
import com.vaadin.flow.server.HttpStatusCode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.Request;
import org.vaadin.addons.typedrouter.navigation.internal.Target;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * The first listener of every navigation that Flow begins. It hands the navigation to the router or, while the
 * application does not use that, only takes note of it.
 *
 * <p>It fails closed in two steps. At the leave event it takes over by the path. At the enter event, which comes before
 * any view is made, it looks at the classes alone and refuses those of a typed route.
 */
@ListenerPriority(Integer.MAX_VALUE)
final class Gate implements BeforeLeaveListener, BeforeEnterListener, AfterNavigationListener {

    private static final long serialVersionUID = 1L;

    private final UiRouter router;

    /** Flow follows its placeholder for an unknown path with its own not-found page, which has been dealt with. */
    private @Nullable String answeredPath;

    Gate(UiRouter router) {
        this.router = router;
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        Location location = event.getLocation();
        String answered = answeredPath;
        answeredPath = null;
        // A typed not-found page has no route of Flow's, so Flow would refresh it into its own.
        boolean refreshesUnknown = event.getTrigger() == NavigationTrigger.REFRESH_ROUTE
                && registered(event).isEmpty();
        if (isErrorPage(event) && !refreshesUnknown) {
            if (location.getPath().equals(answered)) {
                reroute(event, ignored -> HttpStatusCode.NOT_FOUND.getCode());
            }
            return;
        }
        if (!router.arrivals.wants(Locations.chainOf(event)) || isForClient(event)) {
            return;
        }
        boolean unknown = event.getNavigationTarget() == UI.ClientViewPlaceholder.class;
        NavigationTrigger trigger = event.getTrigger();
        Optional<AppUrl> url = Locations.toUrl(location);
        if (url.isEmpty() && !unknown && !hasTypedClass(event)) {
            return;
        }
        reroute(event, rerouted -> {
            int status = url.isPresent()
                    ? router.arrivals.takeOver(url.get(), trigger, rebuild(rerouted))
                    : router.arrivals.refuse(trigger);
            answeredPath = unknown ? location.getPath() : null;
            return status;
        });
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        // An error view and a client view's layout are declared to Flow, and have no typed route's checks to miss.
        if (!event.isErrorEvent() && !isForClient(event) && hasTypedClass(event)) {
            NavigationTrigger trigger = event.getTrigger();
            reroute(event, ignored -> router.arrivals.refuse(trigger));
            return;
        }
        router.setFlowHasAnswered(false);
        AppUrl url = Locations.toNearestUrl(event.getLocation());
        router.arrivals.flowBuilds(url, Target.stock(url.path(), Locations.chainOf(event), event.getRouteParameters()));
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        router.arrivals.flowShowed();
        router.ui.beforeClientResponse(router.ui, context -> router.setFlowHasAnswered(true));
    }

    private static boolean isErrorPage(BeforeLeaveEvent event) {
        Class<?> target = event.getNavigationTarget();
        return HasErrorParameter.class.isAssignableFrom(target)
                && !registered(event).equals(Optional.of(target));
    }

    private static boolean hasTypedClass(BeforeEvent event) {
        return TypedTargets.of(event.getUI().getSession().getService()).includesAny(Locations.chainOf(event));
    }

    private static boolean isForClient(BeforeEvent event) {
        Class<?> target = event.getNavigationTarget();
        return (target == UI.ClientViewPlaceholder.class
                        || (target.isAnnotationPresent(Layout.class)
                                && registered(event).isEmpty()))
                && RouteUtil.getClientNavigationRouteTargetTemplate(
                                event.getLocation().getPath())
                        .isPresent();
    }

    private static Optional<Class<? extends Component>> registered(BeforeEvent event) {
        return event.getSource()
                .getRegistry()
                .getNavigationTarget(event.getLocation().getPath());
    }

    private static Request.Rebuild rebuild(NavigationEvent event) {
        if (!event.isForceInstantiation()) {
            return Request.Rebuild.NOTHING;
        }
        return event.isRecreateLayoutChain() ? Request.Rebuild.ALL : Request.Rebuild.VIEW;
    }

    /** Flow ignores a reroute to the target that it has already, so the state names a class that no route has. */
    private static void reroute(BeforeEvent event, NavigationHandler handler) {
        event.rerouteTo(
                handler,
                new NavigationStateBuilder(event.getSource())
                        .withTarget(Elsewhere.class)
                        .withPath("")
                        .build());
    }

    @Tag(Tag.DIV)
    private static final class Elsewhere extends Component {}
}
