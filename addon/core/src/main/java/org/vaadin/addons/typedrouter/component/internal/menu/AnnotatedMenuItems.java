package org.vaadin.addons.typedrouter.component.internal.menu;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import com.vaadin.flow.router.RouteParameters;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.ViewTitles;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.MenuIcons;
import org.vaadin.addons.typedrouter.route.internal.MenuRoutes;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Makes the items of the views that have Vaadin's {@link Menu}, stock or typed, unless the tree gives their page one. */
final class AnnotatedMenuItems {

    private AnnotatedMenuItems() {}

    static Stream<RouteMenuItem.Ranked> make(RouterApp app) {
        if (!app.settings().includeMenuAnnotations()) {
            return Stream.empty();
        }
        Set<Class<?>> listed = new HashSet<>();
        addViewsInside(null, app.table(), listed);
        return RouteConfiguration.forSessionScope().getAvailableRoutes().stream()
                .filter(route ->
                        route.getMenuData() != null && !route.getMenuData().isExclude())
                .sorted(Comparator.comparing(RouteData::getTemplate))
                .filter(route -> listed.add(route.getNavigationTarget()))
                .map(AnnotatedMenuItems::itemOf);
    }

    /** An item stands for its route's view, and for that of the index below it. */
    private static void addViewsInside(@Nullable Node parent, RouteTable table, Set<Class<?>> views) {
        for (Node route : MenuRoutes.inside(parent, table)) {
            addViewsAtThePathOf(route, views);
            addViewsInside(route, table, views);
        }
    }

    private static void addViewsAtThePathOf(Node route, Set<Class<?>> views) {
        Optional.ofNullable(route.view()).ifPresent(views::add);
        route.children().stream()
                .filter(child -> child.patternText().equals(route.patternText()))
                .forEach(child -> addViewsAtThePathOf(child, views));
    }

    private static RouteMenuItem.Ranked itemOf(RouteData route) {
        Class<? extends Component> view = route.getNavigationTarget();
        // Flow has excluded the routes whose parameters are not all optional.
        String path = PathText.split(route.getTemplate()).stream()
                .filter(segment -> !segment.startsWith(":"))
                .collect(Collectors.joining("/", "/", ""));
        SideNavItem item = SideNavs.hideWhenDenied(SideNavs.item("", path));
        Optional.ofNullable(route.getMenuData().getIcon())
                .ifPresent(icon -> item.setPrefixComponent(MenuIcons.named(icon)));
        Owner.of(item).subscribe(mount -> label(view, path, mount.environment().app()), item::setLabel);
        Double order = route.getMenuData().getOrder();
        return new RouteMenuItem.Ranked(item, order == null ? Double.MAX_VALUE : order);
    }

    private static String label(Class<?> view, String path, RouterApp app) {
        String own = requireNonNull(view.getAnnotation(Menu.class)).title();
        if (!own.isBlank()) {
            return own;
        }
        Matched matched = app.table().matchKnown(path);
        List<RouteMatch> routes = matched == null ? List.of() : matched.describe(app.schemas(), loader -> null);
        return routes.stream()
                .filter(route -> route.view().orElse(null) == view)
                .flatMap(route -> route.title().stream())
                .findFirst()
                .or(() -> Optional.of(ViewTitles.of(app).titleOf(view, RouteParameters.empty(), SearchParams.empty())))
                .filter(title -> !title.isEmpty())
                .orElse(view.getSimpleName());
    }
}
