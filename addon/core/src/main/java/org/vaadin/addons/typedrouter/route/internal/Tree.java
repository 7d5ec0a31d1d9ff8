package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.UrlRewrite;

/** A {@link RouteTree} as the router reads it. */
public record Tree(
        List<RouteNode> nodes,
        @Nullable UrlRewrite rewrite,
        @Nullable Languages languages) implements RouteTree {

    public Tree(List<RouteNode> nodes) {
        this(nodes, null, null);
    }

    @Override
    public RouteTree rewrite(UrlRewrite next) {
        return new Tree(nodes, requireNonNull(next, "rewrite"), languages);
    }

    @Override
    public RouteTree locales(LocalePrefixes prefixes) {
        return new Tree(nodes, rewrite, (Languages) requireNonNull(prefixes, "prefixes"));
    }

    /** Tells whether it has a rewrite or languages. */
    public boolean changesUrls() {
        return rewrite != null || languages != null;
    }

    /** Returns the views that it declares routes for, but for those of lazy routes. */
    public Stream<Class<?>> views() {
        return nodes.stream()
                .map(Declaration.class::cast)
                .flatMap(route -> Stream.concat(
                        Stream.ofNullable(route.kind == Declaration.Kind.BELOW ? null : route.view),
                        new Tree(route.children).views()));
    }

    /**
     * Lets the routes below a layout of another tree rest if there is no such layout, unless one of their views is required. Generated
     * routes come with the class path, which several applications can share, as in tests.
     */
    public Tree requiringOnly(Predicate<Class<?>> required) {
        return new Tree(nodes.stream()
                .map(Declaration.class::cast)
                .<RouteNode>map(route -> route.kind == Declaration.Kind.BELOW
                                && new Tree(route.children).views().noneMatch(required)
                        ? route.asDispensable()
                        : route)
                .toList());
    }

    /** Puts the routes at its top below a layout, unless they are in one of their own or stand alone. */
    public Tree withDefaultLayout(Class<? extends Component> shell) {
        Map<Boolean, List<RouteNode>> byNeed =
                nodes.stream().collect(Collectors.partitioningBy(node -> needsLayout((Declaration) node, shell)));
        List<RouteNode> inside = requireNonNull(byNeed.get(true));
        List<RouteNode> top = new ArrayList<>(requireNonNull(byNeed.get(false)));
        if (!inside.isEmpty()) {
            top.add(Declaration.below().view(shell).implyingLayout().children(inside.toArray(RouteNode[]::new)));
        }
        return new Tree(top, rewrite, languages);
    }

    private static boolean needsLayout(Declaration route, Class<?> shell) {
        return (route.kind == Declaration.Kind.PATH || route.kind == Declaration.Kind.INDEX)
                && !route.standalone
                && route.forwarding == null
                && new Tree(List.of(route)).views().noneMatch(shell::equals);
    }
}
