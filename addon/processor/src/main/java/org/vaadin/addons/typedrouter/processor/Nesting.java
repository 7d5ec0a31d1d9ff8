package org.vaadin.addons.typedrouter.processor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.RouteRules;

/** Finds each route's parent: the one that it names, or else the layout of its own or the nearest enclosing package. */
final class Nesting {

    private static final String NAME_IT = "Name its layout with parent = ..., or write parent = UI.class for none";

    private final Mirrors mirrors;
    private final List<AnnotatedRoute> routes;
    private final List<AnnotatedRoute> top = new ArrayList<>();
    private final Map<TypeElement, List<AnnotatedRoute>> belowHandwritten = new LinkedHashMap<>();

    Nesting(Mirrors mirrors, List<AnnotatedRoute> routes) {
        this.mirrors = mirrors;
        this.routes = routes;
    }

    /** Returns the routes as trees, without those whose parent has been refused. */
    List<Branch> arrange(PathRecords records) {
        for (AnnotatedRoute route : routes) {
            TypeElement named = route.namedParent();
            if (named == null) {
                placeByPackage(route);
            } else {
                place(route, named);
            }
        }
        List<Branch> branches = new ArrayList<>();
        if (!top.isEmpty()) {
            branches.add(new Branch(null, top));
        }
        belowHandwritten.forEach((layout, children) -> branches.add(new Branch(layout, children)));

        // Of two routes with one shape the first is tried first, so one that takes any text must be the last.
        Comparator<AnnotatedRoute> order = Comparator.<AnnotatedRoute, String>comparing(
                        route -> route.text("value").replaceAll(":[\\w-]+|^/|/$", ""))
                .thenComparing(records::breadth);
        branches.forEach(branch -> branch.routes().sort(order));
        routes.forEach(route -> route.children().sort(order));
        return branches;
    }

    private void place(AnnotatedRoute route, TypeElement parent) {
        List<AnnotatedRoute> ofParent =
                routes.stream().filter(each -> each.view().equals(parent)).toList();
        if (route.isStandalone()) {
            top.add(route);
        } else if (!mirrors.is(parent, Mirrors.LAYOUT)) {
            route.refuse("parent", "has the parent " + parent.getSimpleName() + ", which " + RouteRules.NOT_A_LAYOUT);
        } else if (ofParent.isEmpty()) {
            belowHandwritten
                    .computeIfAbsent(parent, unused -> new ArrayList<>())
                    .add(route);
        } else if (ofParent.size() > 1) {
            route.refuse(
                    "parent",
                    "has the parent " + parent.getSimpleName()
                            + ", which has several routes. Give each of those its own subclass");
        } else if (ofParent.get(0).chain().contains(route)) {
            route.refuse("parent", "would be inside itself, through " + parent.getSimpleName() + ". " + NAME_IT);
        } else {
            route.setParent(ofParent.get(0));
        }
    }

    private void placeByPackage(AnnotatedRoute route) {
        String own = mirrors.packageOf(route.view());
        for (String name = own; name != null; name = enclosing(name)) {
            List<TypeElement> layouts = layoutsIn(name, route, name.equals(own));
            if (layouts.size() == 1 && !(route.isLayout() && name.equals(own))) {
                place(route, layouts.get(0));
                return;
            }
            if (!layouts.isEmpty()) {
                route.refuse(
                        "parent",
                        "could be inside "
                                + layouts.stream()
                                        .map(layout -> layout.getSimpleName().toString())
                                        .collect(Collectors.joining(" or "))
                                + ", as the package " + name + " has several layouts. " + NAME_IT);
                return;
            }
            // Its roles would not protect this view, though the folders say so.
            mirrors.typesIn(name).stream()
                    .filter(type -> mirrors.is(type, Mirrors.LAYOUT)
                            && !type.getModifiers().contains(Modifier.ABSTRACT)
                            && !AnnotatedRoute.isOn(type)
                            && !isShell(type))
                    .findFirst()
                    .ifPresent(layout -> route.warn(
                            "is not inside " + layout.getQualifiedName() + ", which has no @TypedRoute. " + NAME_IT));
        }
        top.add(route);
    }

    /** Only the start-up knows whether that is the default layout, and warns if it is not. */
    private static boolean isShell(TypeElement layout) {
        return Mirrors.annotation(layout, "com.vaadin.flow.router.Layout") != null;
    }

    /** A layout is in no doubt about others of its package that have said where they belong. */
    private List<TypeElement> layoutsIn(String packageName, AnnotatedRoute asking, boolean isOwn) {
        Stream<TypeElement> ofOtherModules = mirrors.typesIn(packageName).stream()
                .filter(type -> AnnotatedRoute.isOn(type)
                        && mirrors.is(type, Mirrors.LAYOUT)
                        && routes.stream().noneMatch(each -> each.view().equals(type)));
        Stream<TypeElement> own = routes.stream()
                .filter(each -> each.isLayout()
                        && !each.view().equals(asking.view())
                        && mirrors.packageOf(each.view()).equals(packageName))
                .filter(each -> !(isOwn && asking.isLayout() && each.namedParent() != null))
                .map(AnnotatedRoute::view);
        return Stream.concat(own, ofOtherModules).distinct().toList();
    }

    private static @Nullable String enclosing(String packageName) {
        return packageName.contains(".") ? packageName.substring(0, packageName.lastIndexOf('.')) : null;
    }
}
