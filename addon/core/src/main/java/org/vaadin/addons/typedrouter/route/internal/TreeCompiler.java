package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.RouterLayout;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;

/** Turns declarations into nodes, and refuses each mistake that shows in one route and those above it. */
final class TreeCompiler {

    static final String NEVER_MATCHES = "can never match. Give it children, or a path and a view";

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
            if (declared.kind == Declaration.Kind.BELOW) {
                throw new DeclarationException(
                        "below(" + requireNonNull(declared.view).getName()
                                + ") must be at the top of a tree. Move it there, or list its children here.");
            }
            Node node = node(declared, parent);
            checkShape(node);
            checkRecords(node);
            checkMenu(node);
            checkDocument(node);
            checkOldPatterns(node);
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
            throw mistake(node, RouteRules.NOT_A_LAYOUT);
        }
        // A layout can still get children from another tree, so the table checks it when all are in.
        boolean canWait = declared.kind == Declaration.Kind.PATHLESS
                && node.chain().stream().allMatch(outer -> outer.declared.lazyChildren == null);
        if (!hasChildren && !node.isEndpoint() && node.stock() == null && !canWait) {
            throw mistake(node, NEVER_MATCHES);
        }
        if (declared.remembersSearch && node.ownRecords().isEmpty()) {
            throw mistake(
                    node, "has no search to remember. Name its record with Destination.WithSearch or search(...)");
        }
        if (declared.standalone && node.level() > 0) {
            throw mistake(node, "is standalone, but has a route above it. Move it to the top of the tree");
        }
        if (view == null && declared.keepAlive != null) {
            throw mistake(node, "has no view to keep alive. Move keepAlive() to a route with a view");
        }
        if (view != null && Modifier.isAbstract(view.getModifiers())) {
            throw mistake(node, RouteRules.ABSTRACT_VIEW);
        }
        Set<Object> loaders = new HashSet<>();
        for (Node outer : node.chain()) {
            if (outer != node && view != null && outer.view() == view) {
                throw mistake(
                        node,
                        "has the same view as " + outer + " above it, and Flow shows a class once. Use a subclass");
            }
            if (outer != node && outer.isModal() && declared.modal) {
                throw mistake(node, RouteRules.modalInModal(outer));
            }
            for (LoaderSpec loader : outer.loaders()) {
                if (!loaders.add(loader.type())) {
                    throw mistake(node, RouteRules.loaderTwice(loader.type().getName()));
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

    private static void checkDocument(Node node) {
        if (node.isPermanent() && node.forwarding() == null) {
            throw mistake(
                    node, "is permanent, but no redirect. Use permanent() on redirect(...) or indexRedirect(...)");
        }
        if (node.isNotFoundPage() && (node.view() == null || !node.isEndpoint() || !node.declared.children.isEmpty())) {
            throw mistake(
                    node,
                    "has notFound(), but is no single page. Use it on a route with a view and no children, or use notFoundView(...)");
        }
        if (node.loadsForDocument()
                && node.chain().stream().allMatch(route -> route.loaders().isEmpty())) {
            throw mistake(
                    node,
                    "has loadForDocument(), but no loader on it or above it. Move that to the route with the loader");
        }
    }

    private static void checkOldPatterns(Node node) {
        for (String old : node.declared.oldPatterns) {
            if (isLazilySupplied(node)) {
                throw mistake(
                        node,
                        "has old paths, but is not known until its lazy route is visited. Put a redirect(...) beside lazy(...)");
            }
            try {
                refuse(node, RouteRules.unredirectable(node.fullPattern(), old));
            } catch (IllegalArgumentException malformed) {
                throw new DeclarationException(
                        "The route " + node + " has a bad pattern in redirectFrom. " + malformed.getMessage(),
                        malformed);
            }
        }
    }

    /** Returns the redirects that the compiled routes ask for, which go at the top of the tree. */
    List<RouteNode> redirectsFromOldPaths() {
        return compiled.stream()
                .flatMap(node -> node.declared.oldPatterns.stream()
                        .<RouteNode>map(old -> Declaration.path(old).redirect(Forwarding.to(node))))
                .toList();
    }

    private static boolean isLazilySupplied(Node node) {
        return node.chain().stream().anyMatch(outer -> outer != node && outer.declared.lazyChildren != null);
    }

    private static void checkMenu(Node node) {
        if (node.menu() == null) {
            return;
        }
        if (node.declared.title == null && !MenuRoutes.hasAnnotatedTitle(node)) {
            throw mistake(node, RouteRules.UNLABELLED);
        }
        if (isLazilySupplied(node)) {
            throw mistake(
                    node,
                    "has a menu item, but menus are made before lazy routes are known. Move menu() to lazy(...) itself");
        }
    }

    private void checkRecords(Node node) {
        node.searches().forEach(search -> SearchSchema.of(search, settings));
        node.retainedRecords().forEach(search -> SearchSchema.of(search, settings));
        List<String> params = node.fullPattern().names();
        for (Class<? extends Record> type : node.records()) {
            List<RouteRules.PathField> fields = PathFields.of(type, settings);
            refuse(node, RouteRules.unfilled(node.fullPattern(), type.getName(), fields));
            if (type == node.destination()) {
                refuse(node, RouteRules.unread(node.fullPattern(), type.getName(), fields));
            }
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
            refuse(node, RouteRules.unread(node.fullPattern(), null, PathFields.of(node, settings)));
        }
    }

    static void refuse(Node node, Optional<String> mistake) {
        if (mistake.isPresent()) {
            throw mistake(node, mistake.get());
        }
    }

    static DeclarationException mistake(Node node, String text) {
        return new DeclarationException(RouteRules.about(node, text));
    }
}
