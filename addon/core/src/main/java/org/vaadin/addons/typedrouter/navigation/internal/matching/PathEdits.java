package org.vaadin.addons.typedrouter.navigation.internal.matching;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Works out the page that the user comes to when one path value changes. */
public final class PathEdits {

    private final RouteTable table;
    private final TargetResolver targets;
    private final RouteState from;

    public PathEdits(RouteTable table, TargetResolver targets, RouteState from) {
        this.table = table;
        this.targets = targets;
        this.from = from;
    }

    /**
     * Goes to a destination. Child routes that show stay, down to the first with a path value of its own: order 7 of one
     * customer says nothing about the next customer. The query stays, unless the user comes from elsewhere.
     */
    public Address to(Destination destination) {
        Node route = table.nodeOf(destination.getClass());
        String path = table.addressOf(destination).url().path();
        if (from.target().includes(route)) {
            return withQuery(withChildren(path, route));
        }
        String parent = pageAbove(path);
        String current = TargetResolver.canonical(from.url().path());
        return current.equals(parent) || current.startsWith(parent + "/")
                ? withQuery(path)
                : Address.of(AppUrl.parse(path));
    }

    /** Closes a route that shows, and keeps the query. */
    public Address above(Node route) {
        Matched matched = from.target().matched();
        return withQuery(pageAbove(matched == null ? from.target().path() : matched.pathAt(route.level())));
    }

    private String withChildren(String path, Node route) {
        Matched matched = from.target().matched();
        if (matched == null) {
            return path;
        }
        int own = matched.pathAt(route.level()).length();
        for (int level = matched.last().level(); level > route.level(); level--) {
            Node child = matched.chain().get(level);
            if (child.fullPattern().names().equals(route.fullPattern().names())) {
                String longer = TargetResolver.canonical(
                        path + "/" + matched.pathAt(level).substring(own));
                Matched there = table.matchKnown(longer);
                if (there != null && there.chain().contains(child)) {
                    return longer;
                }
            }
        }
        return path;
    }

    /** Returns the longest start of a path that is a page of its own, or else the root. */
    private String pageAbove(String path) {
        for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
            Target target = targets.resolve(path.substring(0, end), false);
            if (target != null && target.levels() > 0 && !isMissingPage(target.matched())) {
                return TargetResolver.canonical(path.substring(0, end));
            }
        }
        return "/";
    }

    private static boolean isMissingPage(@Nullable Matched matched) {
        return matched != null
                && (matched.failure() != null
                        || (matched.last().destination() == null
                                && !matched.values()
                                        .getOrDefault(RoutePattern.SPLAT, "")
                                        .isEmpty()));
    }

    private Address withQuery(String path) {
        return Address.of(AppUrl.parse(path).withSearch(from.url().search()));
    }
}
