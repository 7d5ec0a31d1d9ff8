package guarded;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Pages that other threads push to. */
class PushedRoutes implements TypedRoutes {

    /** What the guard has found in the session's bean, or why it could not. */
    static final List<String> GUARDED = new CopyOnWriteArrayList<>();

    /** The view that was made last. */
    static volatile Watched view;

    @Override
    public RouteTree routes() {
        return RouteTree.of(
                route("pushed", Watched.class).guard(NeedsTheSession.class), route("pushes", Pushing.class));
    }

    public static class NeedsTheSession implements RouteGuard {
        private final LateRoutes.Cart cart;

        public NeedsTheSession(LateRoutes.Cart cart) {
            this.cart = cart;
        }

        @Override
        public void check(GuardContext context) {
            try {
                GUARDED.add(cart.content());
            } catch (RuntimeException noScope) {
                GUARDED.add(noScope.getClass().getSimpleName());
            }
        }
    }

    @AnonymousAllowed
    public static class Watched extends Div {
        final Navigator nav = Navigator.of(this);
        final UI ui = UI.getCurrent();

        public Watched() {
            view = this;
            add("typed", new Link("Typed", "/pushes"));
            add("stock", new Link("Stock", "/stock-pushes"));
            add("button", new NativeButton("Button", click -> {}));
        }

        private void add(String id, Component way) {
            way.setId(id);
            add(new Div(way));
        }
    }

    @AnonymousAllowed
    public static class Pushing extends Div {
        public Pushing() {
            setId("pushing");
            Navigator.of(this).url().subscribe(url -> setText(url.toString()));
            addAttachListener(event -> event.getUI().push());
        }
    }

    @Route("stock-pushes")
    @AnonymousAllowed
    public static class StockPushing extends Pushing {}
}
