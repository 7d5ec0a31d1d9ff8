package org.vaadin.addons.typedrouter.processor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.vaadin.addons.typedrouter.match.internal.RouteMatcher;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.route.internal.RouteRules;

/** Puts annotated routes through {@link RouteRules}. What depends on a handwritten tree is left to the start-up. */
final class RouteChecks {

    private final Mirrors mirrors;
    private final PathRecords records;
    private final Set<String> compiling;
    private final Map<TypeElement, AnnotatedRoute> byDestination = new HashMap<>();
    private final Map<AnnotatedRoute, RoutePattern> patterns = new HashMap<>();

    /** @param compiling the classes whose source is at hand, so that an error can point into it */
    RouteChecks(Mirrors mirrors, PathRecords records, Set<String> compiling) {
        this.mirrors = mirrors;
        this.records = records;
        this.compiling = compiling;
    }

    void check(Branch branch) {
        boolean wholePath = branch.handwrittenLayout() == null;
        RouteMatcher<AnnotatedRoute> endpoints = new RouteMatcher<>();
        branch.routes().forEach(route -> check(route, RoutePattern.EMPTY, wholePath, endpoints));
        for (List<AnnotatedRoute> tie : endpoints.ties()) {
            for (int later = 1; later < tie.size(); later++) {
                for (AnnotatedRoute first : tie.subList(0, later)) {
                    checkPair(first, tie.get(later), wholePath);
                }
            }
        }
    }

    private void check(
            AnnotatedRoute route, RoutePattern above, boolean wholePath, RouteMatcher<AnnotatedRoute> endpoints) {
        RoutePattern pattern;
        try {
            pattern = above.concat(RoutePattern.parse(route.text("value")));
        } catch (IllegalArgumentException malformed) {
            route.refuse("value", badPattern(malformed));
            return;
        }
        patterns.put(route, pattern);
        if (!above.isEmpty() && (pattern + "/").startsWith(above + "/" + above + "/")) {
            route.warn("repeats the path of its layout. A pattern is added to its parent's, so leave out \"" + above
                    + "\"");
        }
        checkView(route);
        checkChain(route);
        checkOldPatterns(route, pattern);
        checkRecords(route, pattern, wholePath);
        route.children().forEach(child -> check(child, pattern, wholePath, endpoints));
        if (!route.isPathless()) {
            endpoints.add(List.of(pattern), route);
        }
    }

    private void checkView(AnnotatedRoute route) {
        TypeElement view = route.view();
        if (!mirrors.is(view, Mirrors.COMPONENT)) {
            route.refuse("", "has a view that is no Vaadin component. Let it extend one, such as Div");
        } else if (view.getModifiers().contains(Modifier.ABSTRACT)) {
            route.refuse("", RouteRules.ABSTRACT_VIEW);
        } else if (view.getNestingKind() == NestingKind.MEMBER
                && !view.getModifiers().contains(Modifier.STATIC)) {
            route.refuse("", "has an inner class as its view, which cannot be made by itself. Make the class static");
        }
        route.namedTypes().stream()
                .filter(type -> RoutesWriter.andEnclosing(type)
                        .anyMatch(each -> each.getModifiers().contains(Modifier.PRIVATE)))
                .forEach(type -> route.refuse(
                        "",
                        "names the private class " + type.getSimpleName()
                                + ", which generated code cannot reach. Remove private"));
        if (!route.text("title").isEmpty() && !route.text("titleKey").isEmpty()) {
            route.refuse("titleKey", "has both a title and a titleKey. Remove one");
        }
        if (route.hasMenuItem()
                && (route.text("title") + route.text("titleKey")).isEmpty()
                && !mirrors.inherits(view, "com.vaadin.flow.router.PageTitle")) {
            route.refuse("menu", RouteRules.UNLABELLED);
        }
    }

    private static void checkOldPatterns(AnnotatedRoute route, RoutePattern pattern) {
        for (String old : route.texts("redirectFrom")) {
            try {
                RouteRules.unredirectable(pattern, old).ifPresent(mistake -> route.refuse("redirectFrom", mistake));
            } catch (IllegalArgumentException malformed) {
                route.refuse("redirectFrom", badPattern(malformed));
            }
        }
    }

    private static String badPattern(IllegalArgumentException malformed) {
        return "has a bad pattern. " + String.valueOf(malformed.getMessage()).replaceFirst("\\.$", "");
    }

    private static void checkChain(AnnotatedRoute route) {
        Set<TypeElement> loaders = new HashSet<>();
        for (AnnotatedRoute outer : route.chain()) {
            if (!outer.equals(route) && outer.flag("modal") && route.flag("modal")) {
                route.refuse("modal", RouteRules.modalInModal(outer));
            }
            for (TypeElement loader : outer.loaders()) {
                if (!loaders.add(loader) && outer.equals(route)) {
                    route.refuse(route.attributeOf(loader), RouteRules.loaderTwice(loader.toString()));
                }
            }
        }
    }

    private void checkRecords(AnnotatedRoute route, RoutePattern pattern, boolean wholePath) {
        for (TypeElement loader : route.loaders()) {
            TypeElement params = records.paramsOf(loader);
            if (params != null) {
                unfilled(pattern, params, wholePath)
                        .ifPresent(mistake -> route.refuse(
                                route.attributeOf(loader),
                                "has the loader " + loader.getSimpleName() + ", which is for other path values. It "
                                        + mistake));
            }
        }
        TypeElement destination = route.type("destination");
        if (destination == null) {
            if (route.children().isEmpty() && !route.isPathless()) {
                RouteRules.unread(pattern, null, records.fieldsOf(route))
                        .ifPresent(mistake -> route.refuse("value", mistake));
            }
        } else if (RecordField.isRecord(destination)) {
            unfilled(pattern, destination, wholePath)
                    .or(() -> RouteRules.unread(pattern, destination.toString(), PathRecords.fieldsOf(destination)))
                    .ifPresent(mistake -> route.refuse("destination", mistake));
            AnnotatedRoute twin = byDestination.putIfAbsent(destination, route);
            if (twin != null) {
                refuseOne(
                        twin, route, "destination", other -> RouteRules.sameDestination(other, destination.toString()));
            }
        } else {
            route.refuse(
                    "destination",
                    "has the destination " + destination.getSimpleName()
                            + ", which is no record. Declare it as a record of the path values");
        }
    }

    /** Below a handwritten layout, a component can be for a parameter of that layout's path. */
    private static Optional<String> unfilled(RoutePattern pattern, TypeElement record, boolean wholePath) {
        return RouteRules.unfilled(
                pattern,
                record.toString(),
                PathRecords.fieldsOf(record).stream()
                        .filter(field -> wholePath || pattern.names().contains(field.name()))
                        .toList());
    }

    private void checkPair(AnnotatedRoute first, AnnotatedRoute second, boolean wholePath) {
        if (!first.chain().contains(second)
                && !second.chain().contains(first)
                && (wholePath || isSurelyTheSame(first, second))
                && RouteRules.ambiguous(first, demands(first), demands(second)).isPresent()) {
            refuseOne(
                    first,
                    second,
                    "value",
                    other -> RouteRules.ambiguous(other, demands(first), demands(second))
                            .orElseThrow());
        }
    }

    /** The parameters of a handwritten layout can tell two routes apart, unless both ask the same of them. */
    private boolean isSurelyTheSame(AnnotatedRoute first, AnnotatedRoute second) {
        return demands(first).equals(demands(second)) && outerFields(first).equals(outerFields(second));
    }

    private Set<List<?>> outerFields(AnnotatedRoute route) {
        return records.fieldsOf(route).stream()
                .filter(field -> !patternOf(route).names().contains(field.name()))
                .<List<?>>map(field -> List.of(
                        field.name(), field.canBeAbsent(), field.demands().get()))
                .collect(Collectors.toSet());
    }

    private List<Set<String>> demands(AnnotatedRoute route) {
        return RouteRules.demands(patternOf(route), records.fieldsOf(route));
    }

    private RoutePattern patternOf(AnnotatedRoute route) {
        return requireNonNull(patterns.get(route));
    }

    private void refuseOne(
            AnnotatedRoute first, AnnotatedRoute second, String attribute, Function<AnnotatedRoute, String> mistake) {
        if (compiling.contains(second.view().getQualifiedName().toString())) {
            second.refuse(attribute, mistake.apply(first));
        } else {
            first.refuse(attribute, mistake.apply(second));
        }
    }
}
