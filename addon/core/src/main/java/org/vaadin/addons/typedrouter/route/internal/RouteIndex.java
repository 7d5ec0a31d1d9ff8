package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RouteMatcher;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;

/** The look-up structures over a set of routes. Filled once; the table swaps in a new one when routes are added. */
final class RouteIndex {

    private static final RoutePattern REST = RoutePattern.parse(RoutePattern.SPLAT);

    final List<Node> nodes;
    final RouteMatcher<Node> endpoints = new RouteMatcher<>();
    final RouteMatcher<Node> notFoundViews = new RouteMatcher<>();
    final RouteMatcher<Node> lazyPrefixes = new RouteMatcher<>();
    final RouteMatcher<Node> stockRoutes = new RouteMatcher<>();
    final List<Node> lazy = new ArrayList<>();
    final Map<Class<?>, Node> byDestination = new HashMap<>();
    final Map<Class<?>, Node> byStockView = new HashMap<>();
    /** For each layout, the routes that have it and those above them. */
    final Map<Class<?>, Set<Node>> chainsByLayout = new HashMap<>();

    final Set<String> retained = new LinkedHashSet<>();
    final Set<Class<? extends Record>> retainedRecords = new LinkedHashSet<>();

    final boolean hasHeads;
    final boolean hasConditions;
    final boolean remembersSearches;

    /** Only documents with no route ask for it, so it is made on first use. A race only makes it twice. */
    private volatile @Nullable RouteMatcher<Node> layouts;

    /** Takes nodes with children before their parents, so that of two routes with one path the child wins. */
    RouteIndex(List<Node> nodes, SchemaSettings settings) {
        this.nodes = nodes;
        nodes.forEach(this::add);
        hasHeads = nodes.stream().anyMatch(Node::hasHead);
        remembersSearches = nodes.stream().anyMatch(Node::remembersSearch);
        hasConditions = nodes.stream().anyMatch(node -> !node.conditions().isEmpty());
        for (List<Node> tie : endpoints.ties()) {
            refuseAmbiguous(tie, settings);
        }
    }

    /** Matches each route that has children, at its own path and at all below it. */
    RouteMatcher<Node> layouts() {
        RouteMatcher<Node> matcher = layouts;
        if (matcher == null) {
            matcher = new RouteMatcher<>();
            for (Node node : nodes) {
                if ((node.undiscovered || !node.children.isEmpty())
                        && !node.fullPattern().names().contains(RoutePattern.SPLAT)) {
                    matcher.add(andAllBelow(node), node, node.takes);
                }
            }
            layouts = matcher;
        }
        return matcher;
    }

    private void add(Node node) {
        if (node.isEndpoint()) {
            endpoints.add(node.patterns, node, node.takes);
        }
        if (node.notFoundView() != null && !node.fullPattern().names().contains(RoutePattern.SPLAT)) {
            notFoundViews.add(andAllBelow(node), node, node.takes);
        }
        if (node.undiscovered) {
            lazy.add(node);
            lazyPrefixes.add(andAllBelow(node), node, node.takes);
        }
        Node twin = node.destination() == null ? null : byDestination.put(node.destination(), node);
        if (twin != null) {
            throw TreeCompiler.mistake(
                    node,
                    RouteRules.sameDestination(
                            twin, requireNonNull(node.destination()).getName()));
        }
        Class<?> view = node.view();
        if (view != null && node.stock() != null) {
            byStockView.put(view, node);
            stockRoutes.add(node.patterns, node);
        }
        Node parent = node.level() == 0 ? null : node.chain().get(node.level() - 1);
        if (parent != null && parent.view() != null) {
            chainsByLayout
                    .computeIfAbsent(parent.view(), unused -> new HashSet<>())
                    .addAll(parent.chain());
        }
        retained.addAll(node.retained());
        retainedRecords.addAll(node.retainedRecords());
    }

    private static List<RoutePattern> andAllBelow(Node node) {
        return Stream.concat(node.patterns.stream(), Stream.of(REST)).toList();
    }

    private static void refuseAmbiguous(List<Node> tie, SchemaSettings settings) {
        for (int later = 1; later < tie.size(); later++) {
            for (Node first : tie.subList(0, later)) {
                Node second = tie.get(later);
                if (first.chain().contains(second) || second.chain().contains(first)) {
                    continue;
                }
                TreeCompiler.refuse(
                        second, RouteRules.ambiguous(first, demands(first, settings), demands(second, settings)));
            }
        }
    }

    private static List<Set<String>> demands(Node node, SchemaSettings settings) {
        return RouteRules.demands(node.fullPattern(), PathFields.of(node, settings));
    }
}
