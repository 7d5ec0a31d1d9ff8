package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.ExtendedClientDetails;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.InternalServerError;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.internal.ErrorTargetEntry;
import com.vaadin.flow.router.internal.RouteUtil;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.access.Access;
import org.vaadin.addons.typedrouter.flow.access.AccessControls;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.flow.interop.Locations;
import org.vaadin.addons.typedrouter.flow.registry.FlowRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Arrival;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Lifecycle;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;

/** Gives a UI's router what it needs from Flow. */
public final class FlowAdapter extends FlowRoutes implements UiAdapter {

    private static final long serialVersionUID = 1L;

    private final UI ui;

    private final FlowCourse course;

    public FlowAdapter(UI ui, FlowCourse course) {
        this.ui = ui;
        this.course = course;
    }

    @Override
    protected VaadinSession session() {
        return ui.getSession();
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
    public boolean isClientRoute(String path) {
        return Arrival.of(ui).isClientRoute(path) || super.isClientRoute(path);
    }

    @Override
    public UI ui() {
        return ui;
    }

    @Override
    public boolean controlsAccess() {
        return !AccessControls.of(ui).isEmpty();
    }

    @Override
    public boolean isLoginPath(String path) {
        return AccessControls.of(ui).stream().anyMatch(control -> Access.isLoginPath(control, path));
    }

    @Override
    public Lifecycle lifecycle(EventTarget target) {
        return new FlowLifecycle(ui, target);
    }

    @Override
    public int render(EventTarget target, Rebuild rebuild, SerializableConsumer<Interrupt> diverted) {
        return StockRenderer.render(ui, target, rebuild, diverted, course);
    }

    @Override
    public boolean isRendering() {
        return ui.getInternals().hasLastHandledLocation();
    }

    @Override
    public void breakOff(IntSupplier instead) {
        course.breakOff(instead);
    }

    @Override
    public List<HasElement> activeChain() {
        return ui.getInternals().getActiveRouterTargetsChain();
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
    public void publish(RouteState state, List<? extends HasElement> chain) {
        Location location =
                Locations.toLocation(state.target().path(), state.url().search());
        FlowInternals.setActive(ui, location, state.target().flowParameters(), chain);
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
    public void setTitle(String title) {
        String shell = ui.getInternals().getAppShellTitle();
        String next = title.isEmpty() && shell != null ? shell : title;
        // Before the browser has told the app shell's title, that one still shows.
        if (!next.equals(Objects.requireNonNullElse(ui.getInternals().getTitle(), ""))) {
            ui.getPage().setTitle(next);
        }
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
