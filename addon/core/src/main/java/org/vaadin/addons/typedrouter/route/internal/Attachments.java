package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.router.ParentLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** The routes that were declared {@code below} a layout of another tree. That tree can be added before theirs or after it. */
final class Attachments {

    /** Routes whose layout has been found. */
    record Ready(List<RouteNode> children, Node parent) {}

    private final List<Declaration> waiting = new ArrayList<>();
    private final Set<Class<?>> layouts = new LinkedHashSet<>();
    private final Set<Class<?>> implied = new HashSet<>();

    /** Returns those of a tree's top routes that are attachments, or throws if one has an option. */
    static List<Declaration> among(List<RouteNode> top) {
        List<Declaration> found = top.stream()
                .map(Declaration.class::cast)
                .filter(each -> each.kind == Declaration.Kind.BELOW)
                .toList();
        for (Declaration each : found) {
            if (each.hasOptions || each.title != null || each.menu != null) {
                throw new DeclarationException("below(" + nameOf(each)
                        + ") takes only children. Put the option on them, or on the layout's own route.");
            }
        }
        return found;
    }

    void add(List<Declaration> more) {
        waiting.addAll(more);
        more.forEach(each -> layouts.add(requireNonNull(each.view)));
    }

    /** Takes one whose layout is among the routes, or returns null. */
    @Nullable
    Ready takeReady(List<Node> routes) {
        for (Declaration each : waiting) {
            List<Node> parents = routesOf(requireNonNull(each.view), routes);
            if (!parents.isEmpty()) {
                waiting.remove(each);
                return new Ready(each.children, parents.get(0));
            }
        }
        return null;
    }

    /** Returns the declaration of a shell that routes are waiting for and that needs no tree, with Vaadin's parent of it. Else it returns null. */
    @Nullable
    RouteNode takeImpliedLayout() {
        for (Declaration each : waiting) {
            Class<? extends Component> shell = requireNonNull(each.view);
            if ((each.impliesLayout || shell.isAnnotationPresent(Layout.class)) && implied.add(shell)) {
                RouteNode layout = Declaration.pathless().view(shell);
                ParentLayout parent = shell.getAnnotation(ParentLayout.class);
                return parent == null || !Component.class.isAssignableFrom(parent.value())
                        ? layout
                        : Declaration.below()
                                .view(parent.value().asSubclass(Component.class))
                                .implyingLayout()
                                .children(layout);
            }
        }
        return null;
    }

    /** Throws if a layout is in two routes or, unless a lazy route may yet bring it, in none. */
    void check(List<Node> routes, boolean anyLazy) {
        for (Class<?> layout : layouts) {
            List<Node> parents = routesOf(layout, routes);
            if (parents.size() > 1 && !implied.contains(layout)) {
                throw new DeclarationException("Routes are declared below " + layout.getName()
                        + ", which is the view of several routes: " + parents + ". Give one of them a subclass.");
            }
        }
        for (Declaration each : anyLazy ? List.<Declaration>of() : waiting) {
            String mistake = "Routes are declared below " + nameOf(each)
                    + ", which is in no tree. Give it @TypedRoute, or declare it with layout(...) in a TypedRoutes.";
            if (!each.dispensable) {
                throw new DeclarationException(mistake);
            }
            System.getLogger(RouteTree.class.getName()).log(System.Logger.Level.WARNING, mistake);
        }
    }

    private static List<Node> routesOf(Class<?> layout, List<Node> routes) {
        return routes.stream()
                .filter(route -> route.view() == layout
                        && route.stock() == null
                        && route.declared.kind != Declaration.Kind.INDEX)
                .toList();
    }

    private static String nameOf(Declaration attachment) {
        return requireNonNull(attachment.view).getName();
    }
}
