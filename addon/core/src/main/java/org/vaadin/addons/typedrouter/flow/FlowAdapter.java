package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.ExtendedClientDetails;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.InternalServerError;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.internal.ErrorTargetEntry;
import com.vaadin.flow.router.internal.NavigationRouteTarget;
import com.vaadin.flow.router.internal.RouteUtil;
import com.vaadin.flow.server.RouteRegistry;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.FlowPort;
import org.vaadin.addons.typedrouter.navigation.internal.Lifecycle;
import org.vaadin.addons.typedrouter.navigation.internal.Passage;
import org.vaadin.addons.typedrouter.navigation.internal.Target;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Gives a UI's router what it needs from Flow. */
final class FlowAdapter implements FlowPort {

    private static final long serialVersionUID = 1L;

    private final UI ui;

    FlowAdapter(UI ui) {
        this.ui = ui;
    }

    private Router router() {
        return ui.getInternals().getRouter();
    }

    @Override
    public @Nullable Target stockRoute(String path) {
        RouteRegistry registry = router().getRegistry();
        String relative = String.join("/", PathText.split(path));
        NavigationRouteTarget found = registry.getNavigationRouteTarget(relative);
        if (!found.hasTarget() || TypedTargets.of(ui.getSession().getService()).isTyped(found)) {
            return null;
        }
        Class<? extends Component> view = found.getRouteTarget().getTarget();
        List<Class<? extends RouterLayout>> layouts = found.getRouteTarget().getParentLayouts();
        if (layouts.isEmpty() && RouteUtil.isAutolayoutEnabled(view, relative) && registry.hasLayout(relative)) {
            layouts = RouteUtil.collectRouteParentLayouts(registry.getLayout(relative));
        }
        return Target.stock("/" + relative, Locations.chainOf(view, layouts), found.getRouteParameters());
    }

    @Override
    public boolean isClientRoute(String path) {
        return RouteUtil.getClientNavigationRouteTargetTemplate(path.substring(1))
                .isPresent();
    }

    @Override
    public Target errorTarget(String path, Exception exception, boolean lastResort) {
        Class<? extends Component> view = InternalServerError.class;
        if (!lastResort) {
            Optional<ErrorTargetEntry> entry = router().getErrorNavigationTarget(exception);
            boolean generic = entry.isEmpty() || entry.get().getHandledExceptionType() == Exception.class;
            if (exception instanceof InvalidSearchException && generic) {
                view = BadUrlView.class;
            } else if (entry.isPresent()) {
                view = entry.get().getNavigationTarget();
            }
        }
        return Target.stock(
                path,
                Locations.chainOf(view, RouteUtil.getParentLayoutsForNonRouteTarget(view)),
                RouteParameters.empty());
    }

    @Override
    public boolean controlsAccess() {
        return !Access.controls(ui).isEmpty();
    }

    @Override
    public boolean allows(Passage passage, List<Class<? extends Component>> classes) {
        return Access.allows(ui, passage, classes);
    }

    @Override
    public boolean declaresAccess(Class<?> type) {
        return Access.declaresAccess(type);
    }

    @Override
    public @Nullable String user() {
        return Access.user(ui);
    }

    @Override
    public boolean isInRequest() {
        return Access.ownRequest(ui) != null;
    }

    @Override
    public Lifecycle lifecycle(Passage passage) {
        return new FlowLifecycle(ui, passage);
    }

    @Override
    public void dropPostponed() {
        BeforeLeaveEvent.ContinueNavigationAction action = ui.getInternals().getContinueNavigationAction();
        if (action != null) {
            action.setReferences(null, null);
            ui.getInternals().setContinueNavigationAction(null);
        }
    }

    @Override
    public void publish(String path, SearchParams search, RouteParameters parameters, List<Component> chain) {
        Location location = Locations.toLocation(path, search);
        FlowInternals.setActive(ui, location, parameters, chain);
        ui.getInternals().setLocationForRefresh(location);
    }

    @Override
    public void placeRoot(Component root) {
        Element container = FlowInternals.container(ui);
        if (!container.equals(root.getElement().getParent())) {
            container.appendChild(root.getElement());
        }
    }

    @Override
    public String declaredTitle(Component view, RouteParameters parameters, SearchParams search) {
        return FlowInternals.title(router(), Instantiator.get(ui).getApplicationClass(view), parameters, search);
    }

    @Override
    public void setTitle(String title) {
        String shell = ui.getInternals().getAppShellTitle();
        String next = title.isEmpty() && shell != null ? shell : title;
        ui.getPage().setTitle(next);
    }

    @Override
    public @Nullable String windowName() {
        ExtendedClientDetails details = ui.getInternals().getExtendedClientDetails();
        return details == null ? null : details.getWindowName();
    }

    @Override
    public void askWindowName(SerializableRunnable then) {
        ui.getPage().retrieveExtendedClientDetails(details -> then.run());
    }

    @Override
    public void succeed(UI previous) {
        if (previous.getSession() != null) {
            ui.getInternals().moveElementsFrom(previous);
            previous.close();
        }
    }

    @Override
    public void removeModalComponents() {
        for (Component modal; (modal = ui.getInternals().getActiveModalComponent()) != null; ) {
            modal.removeFromParent();
        }
    }
}
