package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.match.internal.RouteMatcher;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;

/** The look-up structures over a set of routes. Filled once; the table swaps in a new one when routes are added. */
final class RouteIndex {

    private static final RoutePattern REST = RoutePattern.parse(RoutePattern.SPLAT);

    final List<Node> nodes;
    final RouteMatcher<Node> endpoints = new RouteMatcher<>();
    final RouteMatcher<Node> notFoundViews = new RouteMatcher<>();
    final RouteMatcher<Node> lazyPrefixes = new RouteMatcher<>();
    final List<Node> lazy = new ArrayList<>();
    final Map<Class<?>, Node> byDestination = new HashMap<>();
    final Map<Class<?>, Node> byStockView = new HashMap<>();
    /** For each layout, the routes that have it and those above them. */
    final Map<Class<?>, Set<Node>> chainsByLayout = new HashMap<>();

    final Set<String> retained = new LinkedHashSet<>();
    final Set<Class<? extends Record>> retainedRecords = new LinkedHashSet<>();

    /** Takes nodes with children before their parents, so that of two routes with one path the child wins. */
    RouteIndex(List<Node> nodes, SchemaSettings settings) {
        this.nodes = nodes;
        nodes.forEach(this::add);
        for (List<Node> tie : endpoints.ties()) {
            refuseAmbiguous(tie, settings);
        }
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
                    "has the same destination as " + twin + ": "
                            + requireNonNull(node.destination()).getName() + ". Give each route its own record");
        }
        Class<?> view = node.view();
        if (view != null && node.stock() != null) {
            byStockView.put(view, node);
        } else if (view != null && !node.declared.children.isEmpty()) {
            chainsByLayout.computeIfAbsent(view, unused -> new HashSet<>()).addAll(node.chain());
        }
        retained.addAll(node.retained());
        retainedRecords.addAll(node.retainedRecords());
    }

    private static List<RoutePattern> andAllBelow(Node node) {
        return Stream.concat(node.patterns.stream(), Stream.of(REST)).toList();
    }

    /** Routes of one shape are fine if types tell them apart and the narrower is tried first. */
    private static void refuseAmbiguous(List<Node> tie, SchemaSettings settings) {
        for (int later = 1; later < tie.size(); later++) {
            for (Node first : tie.subList(0, later)) {
                Node second = tie.get(later);
                if (first.chain().contains(second) || second.chain().contains(first)) {
                    continue;
                }
                List<Set<String>> demands = demands(first, settings);
                if (demands.stream().allMatch(Set::isEmpty) || demands.equals(demands(second, settings))) {
                    throw TreeCompiler.mistake(
                            second,
                            "is ambiguous with " + first + ", which would take its URLs."
                                    + " Change a pattern, or give them parameters of different types and declare the narrower first");
                }
            }
        }
    }

    /** Returns, for each required parameter, the types and annotations by which a value can be turned down. */
    private static List<Set<String>> demands(Node node, SchemaSettings settings) {
        Map<String, Set<String>> demands = new LinkedHashMap<>();
        for (String name : node.fullPattern().names()) {
            if (name.equals(RoutePattern.SPLAT) || !node.fullPattern().isOptional(name)) {
                demands.put(name, new HashSet<>());
            }
        }
        for (Class<? extends Record> type : node.records()) {
            List<String> names = PathRecord.of(type, settings).names();
            RecordComponent[] components = type.getRecordComponents();
            for (int i = 0; i < components.length; i++) {
                Set<String> demand = demands.getOrDefault(names.get(i), new HashSet<>());
                if (components[i].getType() != String.class) {
                    demand.add(components[i].getGenericType().getTypeName());
                }
                Stream.of(
                                components[i].getAnnotations(),
                                components[i].getAccessor().getAnnotations())
                        .flatMap(Arrays::stream)
                        .filter(annotation -> !(annotation instanceof UrlKey))
                        .forEach(annotation -> demand.add(annotation.toString()));
            }
        }
        return List.copyOf(demands.values());
    }
}
