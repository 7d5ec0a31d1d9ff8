package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.OwnRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadTracker;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The nested routers that are attached to a UI. A UI that has never had one has no instance. */
public final class NestedRouters implements Serializable {

    private static final long serialVersionUID = 1L;

    /** A nested router, as the end of a round trip and its component see it. */
    public interface Nested extends Serializable {

        Environment environment();

        Pipeline pipeline();

        LoadTracker loads();

        void attach(UI ui);

        void detach();

        /** Tells whether its history is at an entry that it has not navigated to yet. */
        boolean isBehind();

        /** Navigates to where its history is. */
        void catchUp();

        /** Writes where it is to its history. */
        void commit();

        boolean canGo(int steps);
    }

    /** Wires one, which only the adapter to Flow can do. The application has one instance. */
    public interface Factory {
        Nested create(UI ui, RouterFrame frame, OwnRoutes routes, AppUrl start, int maxEntries);
    }

    private final List<Nested> attached = new ArrayList<>();

    private NestedRouters() {}

    public static List<Nested> of(UI ui) {
        NestedRouters routers = ComponentUtil.getData(ui, NestedRouters.class);
        return routers == null ? List.of() : List.copyOf(routers.attached);
    }

    public static void add(UI ui, Nested router) {
        NestedRouters routers =
                Objects.requireNonNullElseGet(ComponentUtil.getData(ui, NestedRouters.class), NestedRouters::new);
        ComponentUtil.setData(ui, NestedRouters.class, routers);
        routers.attached.add(router);
    }

    public static void remove(UI ui, Nested router) {
        Optional.ofNullable(ComponentUtil.getData(ui, NestedRouters.class))
                .ifPresent(routers -> routers.attached.remove(router));
    }

    /** Returns the routes that have a destination, for code that knows of no view yet: a nested router's, or else the application's. */
    public static RouteTable tableOf(Class<?> destination) {
        UI ui = UI.getCurrent();
        Mount acting = ui == null ? null : RouterViews.acting(ui);
        Mount scope = acting == null
                ? null
                : Routers.outward(acting, router -> router.table().has(destination));
        if (scope != null && scope.environment().isNested()) {
            return scope.environment().table();
        }
        for (Nested router : ui == null ? List.<Nested>of() : of(ui)) {
            if (router.environment().table().has(destination)) {
                return router.environment().table();
            }
        }
        return RouterApp.current().table();
    }
}
