package guarded;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** The role is on a layout and on a named outlet's content, never on the view that a URL ends in. */
class GuardedRoutes implements TypedRoutes {

    /** All protected code that has run. */
    static final List<String> RAN = new CopyOnWriteArrayList<>();

    record Users() implements Destination {}

    @Override
    public RouteTree routes() {
        return RouteTree.of(
                route("open", OpenView.class),
                layout(Shell.class)
                        .children(
                                index(HomeView.class),
                                route("aside", HomeView.class).outlet("aside", Panel.class),
                                redirect("moved", new Users()),
                                route("admin", AdminLayout.class)
                                        .children(
                                                route("users", Users.class, UsersView.class)
                                                        .guard(Watcher.class)
                                                        .loader(Watcher.class),
                                                lazy("lazy", () -> RouteTree.of(index(UsersView.class))))));
    }

    @Route("login")
    @AnonymousAllowed
    public static class LoginView extends Div {
        public LoginView() {
            LoginForm form = new LoginForm();
            form.setAction("login");
            add(form);
        }
    }

    @PermitAll
    public static class Shell extends Div implements RouterLayout {
        public Shell() {
            add(new Outlet(), new Outlet("aside"));
        }
    }

    @PermitAll
    public static class HomeView extends Div {
        public HomeView() {
            Navigator nav = Navigator.of(this);
            add("link", new Link("Link", new Users()));
            add("navigate", new NativeButton("Navigate", click -> nav.navigate(new Users())));
            add("ui-navigate", new NativeButton("UI", click -> UI.getCurrent().navigate("admin/users")));
            add("redirect", new Link("Redirect", "/moved"));
            add("lazy", new Link("Lazy", "/admin/lazy"));
            add("respelled", new Anchor("%61dmin//users", "Respelled"));
        }

        private void add(String id, Component way) {
            way.setId(id);
            add(new Div(way));
        }
    }

    @RolesAllowed("ADMIN")
    public static class AdminLayout extends Div implements RouterLayout {
        public AdminLayout() {
            RAN.add("layout");
        }
    }

    @PermitAll
    public static class UsersView extends Div {
        public UsersView() {
            RAN.add("view");
        }
    }

    @RolesAllowed("ADMIN")
    public static class Panel extends Div {
        public Panel() {
            RAN.add("panel");
        }
    }

    public static class Watcher implements RouteGuard, RouteLoader<Users, String> {
        @Override
        public void check(GuardContext context) {
            RAN.add("guard");
        }

        @Override
        public String load(Users users, LoadContext context) {
            RAN.add("loader");
            return "secret";
        }
    }

    @AnonymousAllowed
    public static class OpenView extends Div {
        public OpenView() {
            add(new Link("Users", "/admin/users?page=2#row%207"));
        }
    }
}
