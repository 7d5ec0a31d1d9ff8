package org.vaadin.addons.typedrouter.flow.navigation;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.RouteParameters;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.access.AccessControls;
import org.vaadin.addons.typedrouter.navigation.internal.InnerRouter;
import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessQuestion;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.OwnRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Lifecycle;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Serves a router whose routes Flow does not know: a nested one, or that of a page in which the application is embedded. */
public final class NestedAdapter implements UiAdapter {

    private static final long serialVersionUID = 1L;

    /** Null for the embedding page's router, which shows no view. */
    private final @Nullable RouterFrame frame;

    private final UI ui;

    public NestedAdapter(UI ui, @Nullable RouterFrame frame) {
        this.ui = ui;
        this.frame = frame;
    }

    public static NestedRouters.Nested create(
            UI ui, RouterFrame frame, OwnRoutes routes, AppUrl start, int maxEntries) {
        return new InnerRouter(
                ui,
                frame,
                routes,
                start,
                maxEntries,
                environment -> new NestedAdapter(environment.ui(), (RouterFrame) environment.host()));
    }

    @Override
    public UI ui() {
        return ui;
    }

    @Override
    public boolean controlsAccess() {
        return frame != null && !AccessControls.of(ui).isEmpty();
    }

    @Override
    public AccessQuestion onItsPage(AccessQuestion question) {
        Environment router = RouterViews.in(requireNonNull(frame)).top().environment();
        return question.on(Routers.outward(requireNonNull(Routers.outer(router)), each -> false)
                .state());
    }

    @Override
    public Lifecycle lifecycle(EventTarget target) {
        return new NestedLifecycle(ui, target, requireNonNull(frame));
    }

    @Override
    public Target errorTarget(String path, Exception exception, boolean lastResort) {
        return Target.stock(path, List.of(NestedErrorView.class), RouteParameters.empty());
    }

    @Override
    public void placeRoot(Component root) {
        Element container = requireNonNull(frame).getElement();
        if (!container.equals(root.getElement().getParent())) {
            container.appendChild(root.getElement());
        }
    }
}
