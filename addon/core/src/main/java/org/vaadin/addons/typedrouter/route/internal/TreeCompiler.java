package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.RouterLayout;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;

/** Turns declarations into nodes, and refuses each mistake that shows in one route and those above it. */
final class TreeCompiler {

    private final SchemaSettings settings;
    private final RouteHost host;
    private final List<Node> compiled = new ArrayList<>();

    /** Equal ones are kept once, so that they stay in the processor's cache. */
    private final Map<List<Class<? extends Record>>, Predicate<Map<String, String>>> tests = new HashMap<>();

    TreeCompiler(SchemaSettings settings, RouteHost host) {
        this.settings = settings;
        this.host = host;
    }

    /** Returns all that {@link #compile} has made, children before their parents. */
    List<Node> compiled() {
        return compiled;
    }

    List<Node> compile(List<RouteNode> declarations, @Nullable Node parent) {
        List<Node> nodes = new ArrayList<>();
        for (RouteNode declaration : declarations) {
            Declaration declared = (Declaration) declaration;
            Node node = node(declared, parent);
            checkShape(node);
            checkRecords(node);
            checkMenu(node);
            node.takes = tests.computeIfAbsent(
                    node.fullPattern().names().isEmpty() ? List.of() : node.records(), this::testOf);
            node.children = compile(declared.children, node);
            compiled.add(node);
            nodes.add(node);
        }
        return List.copyOf(nodes);
    }

    private Predicate<Map<String, String>> testOf(List<Class<? extends Record>> records) {
        PathRecord<?>[] readers =
                records.stream().map(type -> PathRecord.of(type, settings)).toArray(PathRecord<?>[]::new);
        return values -> {
            for (PathRecord<?> reader : readers) {
                if (reader.read(values) == null) {
                    return false;
                }
            }
            return true;
        };
    }

    private Node node(Declaration declared, @Nullable Node parent) {
        try {
            return new Node(
                    declared, parent, declared.kind == Declaration.Kind.EXISTING ? stock(declared, parent) : null);
        } catch (IllegalArgumentException malformed) {
            String owner = declared.view == null ? "A route" : "The route of " + declared.view.getName();
            throw new DeclarationException(owner + " has a bad pattern. " + malformed.getMessage(), malformed);
        }
    }

    private StockTemplate stock(Declaration declared, @Nullable Node parent) {
        Class<? extends Component> view = requireNonNull(declared.view);
        if (parent != null || declared.hasOptions || (declared.title != null && declared.menu == null)) {
            throw new DeclarationException(
                    "existing(" + view.getName() + ") only adds typed links to a stock view."
                            + " Put it at the top of the tree with no options but a menu item and its title, or declare the view with route(...).");
        }
        String template = host.templateOf(view)
                .orElseThrow(
                        () -> new DeclarationException(
                                "existing(" + view.getName()
                                        + ") names a view whose route is not known. Give it @Route(\"its/path\"), or declare it with route(...)."));
        return StockTemplate.parse(
                template,
                PathRecord.of(requireNonNull(declared.destination), settings).names());
    }

    private static void checkShape(Node node) {
        Declaration declared = node.declared;
        Class<? extends Component> view = declared.view;
        boolean hasChildren = !declared.children.isEmpty() || declared.lazyChildren != null;
        if (hasChildren && (declared.kind == Declaration.Kind.INDEX || declared.forwarding != null)) {
            throw mistake(node, "is an index or a redirect, which cannot have children. Make them its siblings");
        }
        if (hasChildren && view != null && !RouterLayout.class.isAssignableFrom(view)) {
            throw mistake(
                    node, "has children but cannot show them. Let it implement RouterLayout and add new Outlet()");
        }
        if (!hasChildren && !node.isEndpoint() && node.stock() == null) {
            throw mistake(node, "can never match. Give it children, or a path and a view");
        }
        if (view == null && declared.keepAlive != null) {
            throw mistake(node, "has no view to keep alive. Move keepAlive() to a route with a view");
        }
        if (view != null && Modifier.isAbstract(view.getModifiers())) {
            throw mistake(node, "has an abstract view. Name a class that can be made");
        }
        Set<Object> loaders = new HashSet<>();
        for (Node outer : node.chain()) {
            if (outer != node && view != null && outer.view() == view) {
                throw mistake(
                        node,
                        "has the same view as " + outer + " above it, and Flow shows a class once. Use a subclass");
            }
            if (outer != node && outer.isModal() && declared.modal) {
                throw mistake(node, "is modal inside the modal " + outer + ". Remove modal(), or make it a sibling");
            }
            for (LoaderSpec loader : outer.loaders()) {
                if (!loaders.add(loader.type())) {
                    throw mistake(
                            node,
                            "has " + loader.type().getName()
                                    + " twice in its chain. Keep the outer one; its data is readable below");
                }
            }
        }
        Set<String> outlets = new HashSet<>(Set.of(""));
        for (Map.Entry<String, Class<? extends Component>> outlet : declared.outlets) {
            if (!outlets.add(outlet.getKey())) {
                throw mistake(
                        node, "fills the outlet \"" + outlet.getKey() + "\" twice. Give each outlet its own name");
            }
        }
    }

    private static void checkMenu(Node node) {
        if (node.menu() == null) {
            return;
        }
        if (node.declared.title == null && MenuRoutes.annotatedTitle(node) == null) {
            throw mistake(node, "has a menu item with no label. Give it title(...) or titleKey(...)");
        }
        if (node.chain().stream().anyMatch(outer -> outer != node && outer.declared.lazyChildren != null)) {
            throw mistake(
                    node,
                    "has a menu item, but menus are made before lazy routes are known. Move menu() to lazy(...) itself");
        }
    }

    private void checkRecords(Node node) {
        node.searches().forEach(search -> SearchSchema.of(search, settings));
        node.retainedRecords().forEach(search -> SearchSchema.of(search, settings));
        List<String> params = node.fullPattern().names();
        Set<String> covered = new HashSet<>();
        for (Class<? extends Record> type : node.records()) {
            PathRecord<?> record = PathRecord.of(type, settings);
            for (String name : record.names()) {
                if (!params.contains(name)) {
                    throw mistake(
                            node,
                            "has no :" + name + " for " + type.getName() + "." + name + ". Add it to the"
                                    + " pattern or remove the component"
                                    + (params.contains(RoutePattern.SPLAT)
                                            ? "; the splat's component needs @UrlKey(\"*\")"
                                            : ""));
                }
                if (!name.equals(RoutePattern.SPLAT)
                        && node.fullPattern().isOptional(name)
                        && !record.canBeAbsent(name)) {
                    throw mistake(
                            node,
                            "can lack :" + name + ", but " + type.getName() + "." + name
                                    + " cannot. Make it an Optional or give it a @UrlDefault");
                }
            }
            if (type == node.destination()) {
                requireAll(node, params, record.names(), type.getName());
            }
            covered.addAll(record.names());
        }
        Forwarding forwarding = node.forwarding();
        if (forwarding != null) {
            for (String name : forwarding.names()) {
                if (!params.contains(name)) {
                    throw mistake(
                            node,
                            "redirects to " + forwarding.path() + " but has no :" + name + ". Add it to the pattern");
                }
            }
        } else if (node.isEndpoint() && node.declared.children.isEmpty()) {
            requireAll(node, params, covered, "a destination record of the route");
        }
    }

    private static void requireAll(Node node, List<String> params, Collection<String> components, String owner) {
        for (String name : params) {
            if (!name.equals(RoutePattern.SPLAT) && !components.contains(name)) {
                throw mistake(
                        node, "has :" + name + " with no record component. Add the component " + name + " to " + owner);
            }
        }
    }

    static DeclarationException mistake(Node node, String text) {
        return new DeclarationException("The route " + node + " " + text + ".");
    }
}
