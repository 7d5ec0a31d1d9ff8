package bundle;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Nothing but this tree leads the bundle's scanner to the badges. */
@SpringComponent
class Routes implements TypedRoutes {

    @Override
    public RouteTree routes() {
        return RouteTree.of(layout(Shell.class)
                .children(
                        index(HomeView.class),
                        route("plain", RouteBadge.class),
                        route("modal", ModalView.class).modal(),
                        route("outlet", HomeView.class).outlet("aside", OutletBadge.class),
                        route("broken", BrokenView.class).errorView(ErrorBadge.class),
                        lazy("lazy", () -> RouteTree.of(route("page", LazyBadge.class)))));
    }

    public static class Shell extends Div implements RouterLayout {
        public Shell() {
            for (String path : List.of("plain", "modal", "outlet", "broken", "lazy/page", "annotated")) {
                add(new Link(path, "/" + path));
            }
            add(new Outlet(), new Outlet("aside"));
        }
    }

    public static class HomeView extends Div {}

    public static class ModalView extends Div {
        public ModalView() {
            setId("modal");
            setText("In a dialog");
        }
    }

    public static class BrokenView extends Div {
        public BrokenView() {
            throw new IllegalStateException("Broken on purpose");
        }
    }

    @Tag("route-badge")
    @JsModule("./route-badge.js")
    public static class RouteBadge extends Component {}

    @Tag("lazy-badge")
    @JsModule("./lazy-badge.js")
    public static class LazyBadge extends Component {}

    @Tag("outlet-badge")
    @JsModule("./outlet-badge.js")
    public static class OutletBadge extends Component {}

    @Tag("error-badge")
    @JsModule("./error-badge.js")
    public static class ErrorBadge extends Component {}
}
