package org.vaadin.addons.typedrouter.flow.registry;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.VaadinService;
import java.util.Optional;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteTitles;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * Gives {@code MenuConfiguration.getPageHeader} the tree's titles. A {@code PageTitleGenerator} could not: it would have to answer for
 * every view, and stock ones with no title would lose the name of their class.
 */
public final class TitledRouter extends Router {

    private static final long serialVersionUID = 1L;

    private TitledRouter(RouteRegistry registry) {
        super(registry);
    }

    /** Leaves a router of the application's own alone. */
    public static void install(VaadinService service) {
        Router router = service.getRouter();
        if (FlowInternals.routerKnowsTitles()
                && router.getClass() == Router.class
                && FlowInternals.serviceRegistry(router) instanceof RouteRegistry registry) {
            FlowInternals.setRouter(service, new TitledRouter(registry));
        }
    }

    /** Overrides a method that Flow has from 25.2 on. Menus and headers call it, and the renderer does not. */
    public Optional<String> resolvePageTitle(Class<? extends Component> view, RouteParameters parameters) {
        Optional<String> flows = FlowInternals.title(this, view, parameters, SearchParams.empty());
        UI ui = UI.getCurrent();
        RouteState page = ui == null ? null : RouterViews.typedPageWith(view, ui);
        if (page == null) {
            return flows;
        }
        RouterApp app = RouterApp.current();
        if (page.fallback() == view) {
            return Optional.of(RouteTitles.of(page, app, true))
                    .filter(title -> !title.isEmpty())
                    .or(() -> flows);
        }
        return page.matches(app.schemas()).stream()
                .filter(route ->
                        route.view().filter(type -> type.isAssignableFrom(view)).isPresent())
                .reduce((outer, inner) -> inner)
                .flatMap(RouteMatch::title)
                .or(() -> flows.filter(title -> !title.isEmpty()))
                .or(() -> Optional.of(RouteTitles.of(page, app, true)).filter(title -> !title.isEmpty()))
                .or(() -> flows);
    }
}
