package accessmatrix;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AccessCheckResult;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.server.auth.NavigationContext;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.schema.UrlDefault;

/** The application of the matrix: a route for each {@link Protection}, as a page, as a kept view, as a tab and in a nested router. */
public final class Vault {

    /** The protected constructors and loaders that have run. */
    static final List<String> RAN = new CopyOnWriteArrayList<>();

    /** Tells the guard and the condition who the user is. */
    public static volatile BooleanSupplier isAdmin;

    /** Runs in each loader, before it answers. */
    public static volatile Runnable whileLoading = () -> {};

    private Vault() {}

    record ByView() implements Destination {}

    record ByLayout() implements Destination {}

    record ByOutlet() implements Destination {}

    record ByRule() implements Destination {}

    record ByChecker() implements Destination {}

    record ByGuard() implements Destination {}

    record ByCondition() implements Destination {}

    record Any() {}

    record Paging(@UrlDefault("1") int page) {}

    public static RouteTree routes() {
        return RouteTree.of(layout(Shell.class)
                .children(
                        index(Plain.class),
                        route("login", LoginView.class),
                        route("photo", Photo.class).modal(),
                        group(
                                route(""),
                                protection -> protect(
                                        protection, true, page -> page.menu().loadForDocument())),
                        group(route("kept"), protection -> protect(protection, false, RouteNode::keepAlive)),
                        group(
                                route("desk", Desk.class).children(route("open", Plain.class)),
                                protection -> protect(protection, false, page -> page))));
    }

    static RouteTree nestedRoutes() {
        return RouteTree.of(group(layout(Frame.class), protection -> protect(protection, false, page -> page)));
    }

    private static RouteNode group(RouteNode parent, Function<Protection, RouteNode> child) {
        return parent.children(Stream.of(Protection.values()).map(child).toArray(RouteNode[]::new));
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private static RouteNode protect(Protection protection, boolean hasDestination, UnaryOperator<RouteNode> options) {
        Class<? extends Component> view = switch (protection) {
            case VIEW -> AdminView.class;
            case CHECKER -> CheckedView.class;
            case OUTLET -> Plain.class;
            default -> SecretView.class;
        };
        RouteNode bare = hasDestination
                ? route(protection.word(), (Class) protection.destination.getClass(), view)
                : route(protection.word(), view);
        RouteNode page = options.apply(
                protection == Protection.OUTLET
                        ? bare.title("plain")
                                .loader(PlainData.class, LoaderOptions.deferred())
                                .outlet("aside", AdminPanel.class)
                        : bare.title(protection.secret() + " title")
                                .loader(Data.class, LoaderOptions.deferred())
                                .outlet("aside", SecretPanel.class));
        return switch (protection) {
            case LAYOUT -> layout(AdminLayout.class).children(page);
            case GUARD -> page.guard(AdminsOnly.class);
            case CONDITION -> page.onlyIf(context -> isAdmin.getAsBoolean());
            default -> page;
        };
    }

    /** Tells whether the application's URL rule keeps a path for admins. */
    public static boolean hasUrlRule(String path) {
        return ("/" + path).endsWith(Protection.RULE.path());
    }

    /** The application's own checker. */
    public static AccessCheckResult check(NavigationContext context) {
        return context.getNavigationTarget() == CheckedView.class && !context.hasRole("ADMIN")
                ? context.deny("for admins")
                : context.neutral();
    }

    /** Supplies the pages whose access the sitemap can check. */
    public static Sitemap sitemap() {
        return Sitemap.ofOpenPages()
                .with(() -> Stream.of(Protection.values())
                        .filter(each -> each != Protection.GUARD)
                        .map(each -> each.destination));
    }

    static Shell shellOf(UI ui) {
        List<HasElement> chain = ui.getActiveRouterTargetsChain();
        return (Shell) chain.get(chain.size() - 1);
    }

    public static class AdminsOnly implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            if (!isAdmin.getAsBoolean()) {
                throw Redirect.to("/");
            }
        }
    }

    public static class PlainData implements RouteLoader.WithSearch<Any, Paging, String> {
        @Override
        public String load(Any params, Paging paging, LoadContext context) {
            whileLoading.run();
            return "data";
        }
    }

    public static class Data implements RouteLoader.WithSearch<Any, Paging, String> {
        private static final AtomicInteger RUNS = new AtomicInteger();

        @Override
        public String load(Any params, Paging paging, LoadContext context) {
            RAN.add("loader");
            whileLoading.run();
            return "data " + RUNS.incrementAndGet();
        }
    }

    @AnonymousAllowed
    public static class Frame extends Div implements RouterLayout {
        public Frame() {
            add(new Outlet(), new Outlet("aside"));
        }
    }

    @AnonymousAllowed
    public static class Shell extends Frame {
        final Div extra = new Div();

        public Shell() {
            add(extra);
        }
    }

    @AnonymousAllowed
    public static class Desk extends Div implements RouterLayout {
        public Desk() {
            add(new Workspace());
        }
    }

    @AnonymousAllowed
    public static class Plain extends Div {}

    @AnonymousAllowed
    public static class Photo extends Div {}

    @AnonymousAllowed
    public static class LoginView extends Div {}

    /** It writes its text anew for each search and each result, so that a response has it whenever either gets through. */
    public abstract static class Secret extends Div {
        private final String text;
        private boolean typed;

        boolean type() {
            typed = true;
            add(new Span(text + " typed"));
            return true;
        }

        Secret(String kind) {
            RAN.add(kind);
            Navigator nav = Navigator.of(this);
            text = Protection.at(nav.url().get().path()).secret() + " " + kind;
            Span search = new Span();
            Span data = new Span();
            add(new Span(text), search, data);
            nav.block(attempt -> typed, BlockedNavigation::stay);
            nav.url().subscribe(url -> search.setText(text + " " + url.search()));
            nav.data(Data.class).optional().subscribe(value -> data.setText(text + " " + value));
        }
    }

    @AnonymousAllowed
    public static class SecretView extends Secret {
        public SecretView() {
            super("view");
        }
    }

    @RolesAllowed("ADMIN")
    public static class AdminView extends SecretView {}

    @AnonymousAllowed
    public static class CheckedView extends SecretView {}

    @RolesAllowed("ADMIN")
    public static class AdminLayout extends Secret implements RouterLayout {
        public AdminLayout() {
            super("layout");
        }
    }

    @AnonymousAllowed
    public static class SecretPanel extends Secret {
        public SecretPanel() {
            super("panel");
        }
    }

    @RolesAllowed("ADMIN")
    public static class AdminPanel extends SecretPanel {}
}
