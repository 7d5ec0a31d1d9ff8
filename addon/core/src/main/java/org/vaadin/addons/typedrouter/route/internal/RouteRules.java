package org.vaadin.addons.typedrouter.route.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;

/**
 * The rules of a tree that the annotation processor checks too. Each returns what is wrong, as the rest of a sentence that starts
 * with the route. The processor has no Vaadin on its class path, so nothing here may name a type of Vaadin's.
 */
public final class RouteRules {

    public static final String NOT_A_LAYOUT =
            "has children but cannot show them. Let it implement RouterLayout and add new Outlet()";
    public static final String UNLABELLED = "has a menu item with no label. Give it a title or a titleKey";
    public static final String ABSTRACT_VIEW = "has an abstract view. Name a class that can be made";

    /**
     * A component of a record that reads path values.
     *
     * @param demands gives the type and annotations by which a value can be turned down. That takes reflection, and only two routes
     *     of one shape need it
     */
    public record PathField(String name, boolean canBeAbsent, Supplier<Set<String>> demands) {}

    private RouteRules() {}

    /** Checks that a pattern has a parameter for each component of a record. */
    public static Optional<String> unfilled(RoutePattern pattern, String record, List<PathField> fields) {
        for (PathField field : fields) {
            String name = field.name();
            if (!pattern.names().contains(name)) {
                return Optional.of("has no :" + name + " for " + record + "." + name
                        + ". Add it to the pattern or remove the component"
                        + (pattern.names().contains(RoutePattern.SPLAT)
                                ? "; the splat's component needs @UrlKey(\"*\")"
                                : ""));
            }
            if (!name.equals(RoutePattern.SPLAT) && pattern.isOptional(name) && !field.canBeAbsent()) {
                return Optional.of("can lack :" + name + ", but " + record + "." + name
                        + " cannot. Make it an Optional or give it a @UrlDefault");
            }
        }
        return Optional.empty();
    }

    /**
     * Checks that each parameter of a pattern has a component.
     *
     * @param record the one that must have them all, or null if any record of the route will do
     */
    public static Optional<String> unread(RoutePattern pattern, @Nullable String record, List<PathField> fields) {
        return pattern.names().stream()
                .filter(name -> !name.equals(RoutePattern.SPLAT)
                        && fields.stream().noneMatch(field -> field.name().equals(name)))
                .findFirst()
                .map(name -> "has :" + name + " with no record component. Add the component " + name + " to "
                        + (record == null ? "a destination record of the route" : record));
    }

    /** Returns the parameters that each path of a pattern has. */
    public static List<String> required(RoutePattern pattern) {
        return pattern.names().stream()
                .filter(name -> !name.equals(RoutePattern.SPLAT) && !pattern.isOptional(name))
                .toList();
    }

    /** Checks that an old pattern has all that the route's own needs. It throws if that is malformed. */
    public static Optional<String> unredirectable(RoutePattern pattern, String old) {
        List<String> offered = required(RoutePattern.parse(old));
        return required(pattern).stream()
                .filter(name -> !offered.contains(name))
                .findFirst()
                .map(name -> "cannot be reached from \"" + old + "\", which has no :" + name
                        + ". Give the old pattern that parameter, under this name");
    }

    /** Returns, for each required parameter, what can turn a value down. */
    public static List<Set<String>> demands(RoutePattern pattern, List<PathField> fields) {
        return pattern.names().stream()
                .filter(name -> name.equals(RoutePattern.SPLAT) || !pattern.isOptional(name))
                .map(name -> fields.stream()
                        .filter(field -> field.name().equals(name))
                        .flatMap(field -> field.demands().get().stream())
                        .collect(Collectors.toSet()))
                .toList();
    }

    /** Two routes of one shape are fine if types tell them apart and the narrower is tried first. */
    public static Optional<String> ambiguous(
            Object first, List<Set<String>> firstDemands, List<Set<String>> ownDemands) {
        return firstDemands.stream().allMatch(Set::isEmpty) || firstDemands.equals(ownDemands)
                ? Optional.of(
                        "is ambiguous with " + first
                                + ", which would take its URLs. Change a pattern, or give them parameters of different types and declare the narrower first")
                : Optional.empty();
    }

    public static String sameDestination(Object twin, String destination) {
        return "has the same destination as " + twin + ": " + destination + ". Give each route its own record";
    }

    public static String modalInModal(Object outer) {
        return "is modal inside the modal " + outer + ". Remove modal(), or make it a sibling";
    }

    public static String loaderTwice(String loader) {
        return "has " + loader + " twice in its chain. Keep the outer one; its data is readable below";
    }

    /** Returns the whole sentence. */
    public static String about(Object route, String mistake) {
        return "The route " + route + " " + mistake + ".";
    }
}
