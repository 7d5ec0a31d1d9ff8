package guarded;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.VaadinRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Pages that show after a loader or a mutation has ended on another thread, and that need the user's request. */
class LateRoutes implements TypedRoutes {

    static volatile CountDownLatch release = new CountDownLatch(0);
    static final List<String> RAN_WITH_NO_REQUEST = new CopyOnWriteArrayList<>();

    record None() {}

    private static void needRequest(String what) {
        if (VaadinRequest.getCurrent() == null) {
            RAN_WITH_NO_REQUEST.add(what);
        }
    }

    @Override
    public RouteTree routes() {
        return RouteTree.of(route("late", Frame.class)
                .errorView(Failed.class)
                .children(
                        index(Start.class),
                        route("cart", CartView.class).guard(Check.class),
                        route("loads", CartView.class).guard(Check.class).loader(Slow.class, LoaderOptions.deferred()),
                        route("redirects", Start.class).loader(Redirecting.class, LoaderOptions.deferred()),
                        route("fails", Start.class).loader(Failing.class, LoaderOptions.deferred())));
    }

    /** A bean of the session's scope. */
    public static class Cart {
        public String content() {
            return "lamp";
        }
    }

    public static class Check implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            needRequest("guard");
        }
    }

    public static class Slow implements RouteLoader<None, String> {
        @Override
        public String load(None none, LoadContext context) throws InterruptedException {
            release.await();
            return "data";
        }
    }

    public static class Redirecting extends Slow {
        @Override
        public String load(None none, LoadContext context) throws InterruptedException {
            release.await();
            throw Redirect.to("/late/cart");
        }
    }

    public static class Failing extends Slow {
        @Override
        public String load(None none, LoadContext context) throws InterruptedException {
            release.await();
            throw new NoSuchElementException("on purpose");
        }
    }

    @PermitAll
    public static class Frame extends Div implements RouterLayout {
        public Frame() {
            Link link = new Link("Users", new GuardedRoutes.Users());
            link.setId("admin-link");
            link.setHideWhenDenied(true);
            SideNavItem item = SideNavs.hideWhenDenied(SideNavs.item("Users", new GuardedRoutes.Users()));
            item.setId("admin-item");
            SideNav menu = new SideNav();
            menu.addItem(item);
            add(link, menu, new Outlet());
        }
    }

    @PermitAll
    public static class Start extends Div {
        static final AtomicReference<UI> LATEST = new AtomicReference<>();

        public Start() {
            LATEST.set(UI.getCurrent());
            Navigator nav = Navigator.of(this);
            for (String path : List.of("loads", "redirects", "fails")) {
                add(path, new Link(path, "/late/" + path));
            }
            add(
                    "submits",
                    new NativeButton(
                            "Save",
                            click -> nav.submit(() -> {
                                release.await();
                                throw Redirect.to("/late/cart");
                            })));
            add(
                    "then-navigates",
                    new NativeButton(
                            "Save",
                            click -> nav.submit(() -> new Slow().load(null, null))
                                    .subscribe(
                                            saved -> saved.result().ifPresent(result -> nav.navigate("/late/cart")))));
        }

        private void add(String id, Component way) {
            way.setId(id);
            add(new Div(way));
        }
    }

    @RolesAllowed("ADMIN")
    public static class CartView extends Div {
        public CartView(Cart cart) {
            needRequest("view");
            setId("cart");
            setText(cart.content());
        }
    }

    public static class Failed extends CartView {
        public Failed(Cart cart) {
            super(cart);
        }
    }
}
