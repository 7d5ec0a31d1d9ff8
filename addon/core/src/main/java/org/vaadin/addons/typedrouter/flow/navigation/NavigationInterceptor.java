package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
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
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.internal.RouteUtil;
import com.vaadin.flow.server.HttpStatusCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.flow.interop.Locations;
import org.vaadin.addons.typedrouter.flow.registry.TypedTargets;
import org.vaadin.addons.typedrouter.navigation.internal.FlowInput;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * The first listener of every navigation that Flow's renderer runs. It hands the navigation to the router if something
 * of that is involved, and else only tells it what Flow does.
 *
 * <p>It fails closed in two steps. At the leave event it takes over by the path. At the enter event, which comes before
 * any view is made, it looks at the classes alone and refuses those of a typed route.
 */
@ListenerPriority(Integer.MAX_VALUE)
public final class NavigationInterceptor implements BeforeLeaveListener, BeforeEnterListener, AfterNavigationListener {

    private static final long serialVersionUID = 1L;

    private final UI ui;
    private final FlowInput router;
    private final FlowCourse course;
    private transient @Nullable TypedTargets typedTargets;

    /**
     * The path that the router has just answered in place of Flow's placeholder for an unknown path. Flow goes on to its own not-found page
     * for that path, which must not replace the answer.
     */
    private @Nullable String answeredPath;

    public NavigationInterceptor(UI ui, FlowInput router, FlowCourse course) {
        this.ui = ui;
        this.router = router;
        this.course = course;
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        Location location = event.getLocation();
        String answered = answeredPath;
        answeredPath = null;
        if (course.takeHandOver()) {
            router.beginsHandedOver(Locations.toNearestUrl(location));
            course.pass(event, true);
            return;
        }
        if (course.isRepeatedBy(event) && !isErrorPage(event)) {
            course.pass(event, false);
            return;
        }
        // Flow has no route for a typed not-found page, so a refresh would replace it with Flow's not-found page.
        boolean errorPage = isErrorPage(event)
                && !((event.getTrigger() == NavigationTrigger.REFRESH_ROUTE || isEagerRewrite(event, answered))
                        && !course.isAt(location)
                        && registered(event).isEmpty());
        if (errorPage && location.getPath().equals(answered)) {
            course.reroute(event, ignored -> HttpStatusCode.NOT_FOUND.getCode());
            return;
        }
        Optional<AppUrl> url = Locations.toUrl(location);
        BeforeEvent redirect = errorPage ? null : course.redirectedBy(event);
        boolean isNew = redirect == null && !(errorPage && course.isAt(location));
        if (isNew) {
            router.begins(url.orElseGet(() -> Locations.toNearestUrl(location)), event.getTrigger());
        } else if (redirect != null) {
            router.redirected(url.orElseGet(() -> Locations.toNearestUrl(location)), !redirect.hasForwardTarget());
        }
        NavigationHandler takeOver = errorPage
                ? followThrownRedirect()
                : isForClient(event) && !router.isTranslated() ? null : takeOver(event, url.isPresent());
        if (takeOver == null) {
            course.pass(event, isNew);
        } else {
            course.reroute(event, takeOver);
        }
    }

    /** With {@code eagerServerLoad}, Flow goes straight to its not-found view at a public path that it does not know. */
    private boolean isEagerRewrite(BeforeLeaveEvent event, @Nullable String answered) {
        return event.getTrigger() == NavigationTrigger.PAGE_LOAD && answered == null && router.rewrites();
    }

    /** Returns what the router is to do in place of Flow, or null if the navigation is Flow's. */
    private @Nullable NavigationHandler takeOver(BeforeLeaveEvent event, boolean readable) {
        Class<?> view = event.getNavigationTarget();
        boolean unknown = view == UI.ClientViewPlaceholder.class || isErrorPage(event);
        boolean typed = typedTargets().includes(view);
        Target found = unknown || typed ? null : targetOf(event);
        boolean taken = readable
                ? typed || router.mustTakeOver(found)
                : hasTypedClass(event) || (unknown && typedTargets().any());
        if (!taken) {
            return null;
        }
        NavigationTrigger trigger = event.getTrigger();
        String path = event.getLocation().getPath();
        return rerouted -> {
            int status = readable ? router.takeOver(found, rebuild(rerouted)) : router.refuse(trigger);
            answeredPath = view == UI.ClientViewPlaceholder.class ? path : null;
            return status;
        };
    }

    /** A stock view can throw a redirect too, which Flow takes for an error. */
    private @Nullable NavigationHandler followThrownRedirect() {
        Throwable thrown = FlowInternals.errorBeingShown(ui);
        return thrown != null && Interrupt.of(Integer.MAX_VALUE, thrown) instanceof Interrupt.Redirected redirect
                ? ignored -> router.takeUp(redirect)
                : null;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        // An error view and a client view's layout are declared to Flow, and have no typed route's checks to miss.
        boolean refused = typedTargets().isOnlyTyped(event.getNavigationTarget())
                || (hasTypedClass(event) && !course.isAt(event.getLocation()));
        if (refused && !event.isErrorEvent() && !isForClient(event)) {
            NavigationTrigger trigger = event.getTrigger();
            course.reroute(event, ignored -> router.refuse(trigger));
            return;
        }
        course.pass(event, false);
        router.builds(
                targetOf(event), event.isErrorEvent() ? FlowInternals.errorBeingShown(ui) : null, course.isDenied());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        Location location = event.getLocation();
        List<HasElement> chain = event.getActiveChain();
        if (!course.hasEntered(location)) {
            // A view has navigated while Flow was building it, and Flow shows that view all the same.
            List<Class<? extends Component>> classes = new ArrayList<>();
            chain.stream()
                    .filter(Component.class::isInstance)
                    .forEach(view -> classes.add(0, ((Component) view).getClass()));
            router.begins(Locations.toNearestUrl(location), NavigationTrigger.PROGRAMMATIC);
            router.builds(Target.stock(Locations.pathOf(location), classes, event.getRouteParameters()), null, false);
        }
        boolean placeholder = chain.get(0) instanceof UI.ClientViewPlaceholder;
        course.end(placeholder);
        router.showed(placeholder);
    }

    private static Target targetOf(BeforeEvent event) {
        return Target.stock(
                Locations.pathOf(event.getLocation()), Locations.chainOf(event), event.getRouteParameters());
    }

    private TypedTargets typedTargets() {
        if (typedTargets == null) {
            typedTargets = TypedTargets.of(ui.getSession().getService());
        }
        return typedTargets;
    }

    private static boolean isErrorPage(BeforeLeaveEvent event) {
        Class<?> target = event.getNavigationTarget();
        return HasErrorParameter.class.isAssignableFrom(target)
                && !registered(event).equals(Optional.of(target));
    }

    private boolean hasTypedClass(BeforeEvent event) {
        return typedTargets().includesAny(Locations.chainOf(event));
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

    private static Rebuild rebuild(NavigationEvent event) {
        if (!event.isForceInstantiation()) {
            return Rebuild.NOTHING;
        }
        return event.isRecreateLayoutChain() ? Rebuild.ALL : Rebuild.VIEW;
    }
}
