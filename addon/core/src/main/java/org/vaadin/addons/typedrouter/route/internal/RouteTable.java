package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NotFoundException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.PathMatch;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;

/** All typed routes of an application: from a path to its routes, and from a destination to its URL. Thread-safe. */
public final class RouteTable {

    private final SchemaSettings settings;
    private final RouteHost host;
    private final Attachments attachments = new Attachments();
    private volatile RouteIndex index;
    private volatile PublicUrls publicUrls = PublicUrls.SAME;

    public RouteTable(SchemaSettings settings, RouteHost host) {
        this.settings = settings;
        this.host = host;
        index = new RouteIndex(List.of(), settings);
    }

    public SchemaSettings settings() {
        return settings;
    }

    public PublicUrls publicUrls() {
        return publicUrls;
    }

    /** Tells whether any page has head tags. */
    public boolean hasHeads() {
        return index.hasHeads || !publicUrls.locales().isEmpty();
    }

    public boolean remembersSearches() {
        return index.remembersSearches;
    }

    /** Tells whether any route can be switched off. */
    public boolean hasConditions() {
        return index.hasConditions;
    }

    public boolean isEmpty() {
        return index.nodes.isEmpty();
    }

    /** Returns the routes at the top of all trees. */
    public List<Node> roots() {
        return index.nodes.stream().filter(node -> node.level() == 0).toList();
    }

    /** Adds a tree, or throws {@link DeclarationException} and changes nothing. */
    public synchronized void add(RouteTree tree) {
        PublicUrls next = publicUrls.with((Tree) tree, this);
        addBelow(tree, null);
        publicUrls = next;
    }

    /** Checks the destinations and layouts that routes name. They may be in another tree, so call this when all are added. */
    public synchronized void checkTargets() {
        addImpliedLayouts();
        RouteIndex current = index;
        attachments.check(current.nodes, !undiscovered().isEmpty());
        for (Node node : current.nodes) {
            if (node.declared.kind == Declaration.Kind.PATHLESS && node.children.isEmpty()) {
                throw TreeCompiler.mistake(node, TreeCompiler.NEVER_MATCHES);
            }
        }
        for (Node node : current.lazy.isEmpty() ? current.nodes : List.<Node>of()) {
            Forwarding forwarding = node.forwarding();
            Destination target = forwarding == null ? node.defaultBackground() : forwarding.fixed();
            try {
                if (target != null) {
                    addressOf(target);
                }
                Optional.ofNullable(node.menu())
                        .ifPresent(menu -> menu.currentAt().forEach(this::nodeOf));
            } catch (IllegalArgumentException e) {
                throw new DeclarationException("The route " + node + " leads nowhere. " + e.getMessage(), e);
            }
        }
    }

    private synchronized void addImpliedLayouts() {
        for (RouteNode layout = attachments.takeImpliedLayout();
                layout != null;
                layout = attachments.takeImpliedLayout()) {
            addBelow(RouteTree.of(layout), null);
        }
    }

    private synchronized void addBelow(RouteTree tree, @Nullable Node parent) {
        List<RouteNode> top = new ArrayList<>(((Tree) tree).nodes());
        List<Declaration> attached = Attachments.among(top);
        top.removeAll(attached);
        graft(top, parent);
        attachments.add(attached);
        for (Attachments.Ready ready = attachments.takeReady(index.nodes);
                ready != null;
                ready = attachments.takeReady(index.nodes)) {
            graft(ready.children(), ready.parent());
        }
    }

    private void graft(List<RouteNode> declarations, @Nullable Node parent) {
        TreeCompiler compiler = new TreeCompiler(settings, host);
        List<Node> added = compiler.compile(declarations, parent);
        List<Node> all = new ArrayList<>(index.nodes);
        all.addAll(parent == null ? all.size() : all.indexOf(parent), compiler.compiled());
        RouteIndex next = new RouteIndex(all, settings);
        host.register(compiler.compiled());
        index = next;
        if (parent != null) {
            parent.children =
                    Stream.concat(parent.children.stream(), added.stream()).toList();
            parent.undiscovered = false;
        }
        List<RouteNode> redirects = compiler.redirectsFromOldPaths();
        if (!redirects.isEmpty()) {
            graft(redirects, null);
        }
    }

    private void discover(Node lazy) {
        // The lock is the route's own, so that a slow supplier holds up only the visitors of its prefix.
        synchronized (lazy) {
            if (lazy.undiscovered) {
                Tree tree = (Tree) requireNonNull(lazy.declared.lazyChildren).get();
                if (tree.changesUrls()) {
                    throw TreeCompiler.mistake(
                            lazy,
                            "supplies a tree with rewrite(...) or locales(...). Move that to the tree of a TypedRoutes");
                }
                addBelow(tree, lazy);
                addImpliedLayouts();
            }
        }
    }

    /** Returns every route, children before their parents. It discovers all lazy ones, and throws what that throws. */
    public List<Node> discoverAll() {
        for (List<Node> lazy = undiscovered(); !lazy.isEmpty(); lazy = undiscovered()) {
            lazy.forEach(this::discover);
        }
        checkTargets();
        return index.nodes;
    }

    private List<Node> undiscovered() {
        return index.lazy.stream().filter(Node::isUndiscovered).toList();
    }

    /** Returns the routes of a path, discovering lazy ones on the way, or null if there are none. */
    public @Nullable Matched match(String path) {
        while (!index.lazy.isEmpty()) {
            PathMatch<Node> lazy = index.lazyPrefixes.match(path, found -> found.route().undiscovered && found.fits());
            if (lazy == null) {
                break;
            }
            try {
                discover(lazy.route());
            } catch (RuntimeException failure) {
                return new Matched(lazy, failure);
            }
        }
        return matchKnown(path);
    }

    /** Like {@link #match}, among the routes discovered so far. */
    public @Nullable Matched matchKnown(String path) {
        PathMatch<Node> match = index.endpoints.match(path, PathMatch::fits);
        return match == null ? null : new Matched(match, null);
    }

    /** Returns the lazy route that would be discovered for a path, or null. */
    public @Nullable Matched matchUndiscovered(String path) {
        PathMatch<Node> match = index.lazy.isEmpty() ? null : index.lazyPrefixes.match(path, PathMatch::fits);
        return match == null ? null : new Matched(match, null);
    }

    /** Returns the innermost route above a path that has a view for missing pages, or null. */
    public @Nullable Matched matchNotFound(String path) {
        PathMatch<Node> match = index.notFoundViews.match(path, PathMatch::fits);
        return match == null ? null : new Matched(match, new NotFoundException("No route matches " + path));
    }

    /** Returns the innermost route with children that a path is at or below, or null. */
    public @Nullable Matched matchLayout(String path) {
        PathMatch<Node> match = index.layouts().match(path, PathMatch::fits);
        return match == null ? null : new Matched(match, null);
    }

    /**
     * Tells which segments of a path are static text of a route, by their index.
     *
     * @param discover whether to ask a lazy route for its children
     */
    IntPredicate staticSegments(String path, boolean discover) {
        Matched typed = discover ? match(path) : matchKnown(path);
        // A page with a bad value is missing in the same way in each language.
        boolean isMissing = typed == null || typed.last().isNotFoundPage();
        List<PathMatch<Node>> matches = Stream.concat(
                        Stream.of(typed, matchUndiscovered(path))
                                .filter(Objects::nonNull)
                                .map(Matched::match),
                        Stream.of(
                                        index.stockRoutes.match(path, PathMatch::fits),
                                        isMissing ? index.endpoints.match(path, anyValues -> true) : null)
                                .filter(Objects::nonNull))
                .toList();
        return segment -> matches.stream().anyMatch(match -> match.isStatic(segment));
    }

    /** Returns, in rank order, each route whose pattern fits a path, and why it was turned down or an empty string. */
    public Map<Node, String> explain(String path) {
        Map<Node, String> verdicts = new LinkedHashMap<>();
        index.endpoints.match(path, candidate -> {
            verdicts.merge(
                    candidate.route(),
                    candidate.route().records().stream()
                            .map(type -> PathRecord.of(type, settings).explain(candidate.values()))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(""),
                    (first, second) -> second.isEmpty() ? second : first);
            return false;
        });
        return verdicts;
    }

    /** Returns the {@code existing} route of a stock view, or null. */
    public @Nullable Node existing(Class<?> view) {
        return index.byStockView.get(view);
    }

    /** Tells whether a tree has this class as a layout. */
    public boolean isLayout(Class<?> type) {
        return index.chainsByLayout.containsKey(type);
    }

    /** Returns the routes that have a layout, and those above them. */
    public Set<Node> routesAround(Class<?> layout) {
        return index.chainsByLayout.getOrDefault(layout, Set.of());
    }

    /** Returns every search record that some route retains. */
    public Set<Class<? extends Record>> retainedRecords() {
        return index.retainedRecords;
    }

    /** Returns every key that some route retains. */
    public Set<String> retainedKeys() {
        return index.retained;
    }

    public Address addressOf(Destination destination) {
        Node node = nodeOf(DestinationValues.typeOf(destination));
        return addressOf(node, DestinationValues.of(destination, settings));
    }

    public Address addressOf(DestinationValues destination) {
        return addressOf(nodeOf(destination.type()), destination);
    }

    /** Tells whether a route has a destination, discovering lazy ones if need be. */
    public boolean has(Class<?> destination) {
        try {
            return index.byDestination.containsKey(destination)
                    || (!undiscovered().isEmpty() && nodeOf(destination).destination() != null);
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    private Address addressOf(Node node, DestinationValues destination) {
        Map<String, String> values = destination.values();
        String path = node.fullPattern().build(values, node::fits);
        if (node.stock() == null && !values.isEmpty()) {
            Matched back = matchKnown(path);
            if (back == null || !back.chain().contains(node)) {
                throw new IllegalArgumentException(
                        "The path " + path + " of " + destination.type().getName()
                                + " would not lead to " + node
                                + (back == null
                                        ? ": a route above it refuses the values."
                                        : ": " + back.last() + " ranks higher. Use another value or pattern."));
            }
        }
        return destination.at(path);
    }

    /** Returns the route of a destination, discovering lazy ones if need be, or throws {@link IllegalArgumentException}. */
    public Node nodeOf(Class<?> destination) {
        IllegalArgumentException unknown = null;
        Set<Node> tried = new HashSet<>();
        while (true) {
            RouteIndex current = index;
            Node node = current.byDestination.get(destination);
            if (node != null) {
                return node;
            }
            if (unknown == null) {
                unknown = new IllegalArgumentException(
                        "No route has the destination " + destination.getName()
                                + ". Name it in route(...), index(...) or existing(...) of a TypedRoutes. If a @TypedRoute names it, check that the annotation processor has run.");
            }
            // A link cannot be built without its pattern, which only a lazy subtree may know.
            Optional<Node> lazy = current.lazy.stream().filter(tried::add).findFirst();
            if (lazy.isEmpty()) {
                throw unknown;
            }
            try {
                discover(lazy.get());
            } catch (RuntimeException failure) {
                unknown.addSuppressed(failure);
            }
        }
    }
}
