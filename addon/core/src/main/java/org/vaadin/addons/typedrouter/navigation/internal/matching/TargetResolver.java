package org.vaadin.addons.typedrouter.navigation.internal.matching;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Decides between typed routes and Flow's own for a path. */
public final class TargetResolver implements Serializable {
    private static final long serialVersionUID = 1L;

    private final RouteEnvironment environment;
    private final StockRoutes stock;

    public TargetResolver(RouteEnvironment environment, StockRoutes stock) {
        this.environment = environment;
        this.stock = stock;
    }

    /**
     * Returns what a path leads to, or null if a client-side view has it.
     *
     * @param discover whether to ask a lazy route for its children
     */
    public @Nullable Target resolve(String path, boolean discover) {
        return resolve(path, discover, () -> stock.stockRoute(path));
    }

    /** Like {@link #resolve(String, boolean)}, where Flow has found a stock route at the path already. */
    public @Nullable Target resolve(String path, Target found) {
        return resolve(path, false, () -> found);
    }

    private @Nullable Target resolve(String rawPath, boolean discover, Supplier<@Nullable Target> stockRoute) {
        RouteTable table = environment.table();
        if (rawPath.length() > environment.app().limits().maxUrlLength()) {
            return Objects.requireNonNullElseGet(stockRoute.get(), () -> Target.nowhere(rawPath));
        }
        String path = canonical(rawPath);
        Matched matched = discover ? table.match(path) : table.matchUndiscovered(path);
        if (matched == null && !discover) {
            matched = table.matchKnown(path);
        }
        if (matched != null && stock.isRemoved(matched.last())) {
            matched = null;
        }
        // Static text outranks any parameter. Only a session can have a stock route with the same text.
        boolean isStatic = matched != null
                && matched.last().fullPattern().names().isEmpty()
                && matched.last().isEndpoint();
        Target registered = isStatic && !stock.hasSessionRoutes() ? null : stockRoute.get();
        if (registered != null
                && (!isStatic || registered.flowParameters().getParameterNames().isEmpty())) {
            Class<?> view = registered.viewAt(registered.levels() - 1);
            Node existing = table.existing(requireNonNull(view));
            if ((matched == null || matched.last().view() != view)
                    && (existing == null || existing.fits(registered.values(table)))) {
                return registered;
            }
        }
        if ((matched == null || matched.values().containsKey(RoutePattern.SPLAT)) && stock.isClientRoute(rawPath)) {
            return null;
        }
        return matched == null ? missing(rawPath) : Target.typed(path, matched).among(environment.ownRoutes());
    }

    /** Returns the routes that show a missing page at a path, if any do. */
    public Target missing(String rawPath) {
        String path = canonical(rawPath);
        Matched above = environment.table().matchNotFound(path);
        return above == null
                ? Target.nowhere(rawPath)
                : Target.missing(path, above).among(environment.ownRoutes());
    }

    /**
     * Gives all spellings of a path one form. Typed routes match decoded text, so a path-based access checker must not
     * see {@code /%61dmin} or {@code //admin} where the matcher sees {@code /admin}.
     */
    public static String canonical(String path) {
        if (isPlain(path)) {
            return path;
        }
        return PathText.split(path).stream()
                .filter(segment -> !segment.isEmpty())
                .map(segment -> PathText.encodeStatic(PathText.decode(segment)).replace("%3A", ":"))
                .collect(Collectors.joining("/", "/", ""));
    }

    /** Tells whether a path has no empty segment, and only characters that have one spelling. */
    private static boolean isPlain(String path) {
        char before = 0;
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c == '/' ? before == '/' : c > 127 || !(Character.isLetterOrDigit(c) || "_.~-".indexOf(c) >= 0)) {
                return false;
            }
            before = c;
        }
        return path.startsWith("/") && before != '/';
    }
}
