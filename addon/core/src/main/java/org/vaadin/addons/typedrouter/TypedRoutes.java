package org.vaadin.addons.typedrouter;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.vaadin.addons.typedrouter.flow.FlowSetup;
import org.vaadin.addons.typedrouter.flow.registry.GeneratedRoutes;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.route.TypedRoute;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/**
 * Declares typed routes. Make it a Spring bean, or name it in
 * {@code META-INF/services/com.vaadin.flow.server.VaadinServiceInitListener}. An application can have several.
 *
 * <pre>{@code
 * class ShopRoutes implements TypedRoutes {
 *     public RouteTree routes() {
 *         return RouteTree.of(route("products/:id", Product.class, ProductView.class));
 *     }
 * }
 * }</pre>
 */
public interface TypedRoutes extends VaadinServiceInitListener {

    /** What the annotation processor's classes implement. Applications do not. */
    interface Generated extends TypedRoutes {}

    /** Returns the routes. A mistake in them stops the start-up with a {@link DeclarationException}. */
    RouteTree routes();

    /**
     * Returns the routes that were generated from {@link TypedRoute} annotations, in all modules. The application finds them by
     * itself, so this is for {@link RouteUrls}.
     */
    static RouteTree generated() {
        return GeneratedRoutes.load(Thread.currentThread().getContextClassLoader());
    }

    /** Registers the routes with Flow. */
    @Override
    default void serviceInit(ServiceInitEvent event) {
        FlowSetup.addRoutes(event, routes(), TypedRoutes.class::isInstance);
    }
}
