package lab;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.spring.annotation.SpringComponent;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Pages that have the lab's own tree in a nested router, and a workspace of its views. */
@SpringComponent
@ConditionalOnProperty(name = "lab.trees", matchIfMissing = true)
class HostRoutes implements TypedRoutes {

    record Document(int id) implements Destination {}

    @Override
    public RouteTree routes() {
        return RouteTree.of(
                route("in-hash", InHash.class),
                route("in-memory", InMemory.class),
                route("tabs", DeskLayout.class)
                        .children(route(":id", Document.class, LabRoutes.KeptView.class)
                                .title(match -> match.path())));
    }

    /** Shows no name of its own, so that the views are those of the same page without it. */
    abstract static class Host extends Div {

        static volatile Host last;

        final NestedRouter router;

        Host(RouterHistory history) {
            router = new NestedRouter(() -> new LabRoutes().routes(), history);
            Anchor away = new Anchor("list", "Away");
            away.setId("away");
            add(away, router);
            last = this;
        }
    }

    public static class InHash extends Host {
        public InHash() {
            super(RouterHistory.hash("/list"));
        }
    }

    public static class InMemory extends Host {
        public InMemory() {
            super(RouterHistory.memory("/list"));
        }
    }

    @Route("stock-in-hash")
    public static class StockInHash extends Host {
        public StockInHash() {
            super(RouterHistory.hash("/list"));
        }
    }

    @Route("preserved-in-memory")
    @PreserveOnRefresh
    public static class PreservedInMemory extends Host {
        public PreservedInMemory() {
            super(RouterHistory.memory("/list"));
        }
    }

    public static class DeskLayout extends Div implements RouterLayout {
        public DeskLayout() {
            add(new Workspace());
        }
    }
}
