package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.RouteParameters;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Decides between typed routes and Flow's own for a path. */
public final class Resolver {

    private static final Pattern PLAIN = Pattern.compile("(?:/[\\w.~-]++)++");

    private Resolver() {}

    /** Returns what a path leads to, or null if a client-side view has it. */
    public static @Nullable Target resolve(UiRouter router, String rawPath, boolean discover) {
        RouteTable table = router.app().table();
        String path = canonical(rawPath);
        Matched matched = discover ? table.match(path) : table.matchUndiscovered(path);
        if (matched == null && !discover) {
            matched = table.matchKnown(path);
        }
        // Static text outranks any parameter, and a stock route with the same text is refused at start-up.
        if (matched != null
                && matched.last().fullPattern().names().isEmpty()
                && matched.last().isEndpoint()) {
            return Target.typed(path, matched);
        }
        Target registered = router.flow.stockRoute(rawPath);
        if (registered != null && (matched == null || matched.last().view() != viewOf(registered))) {
            Node existing = table.existing(viewOf(registered));
            if (existing == null || existing.fits(stockValues(registered, table))) {
                return registered;
            }
        }
        if ((matched == null || matched.values().containsKey(RoutePattern.SPLAT))
                && router.flow.isClientRoute(rawPath)) {
            return null;
        }
        if (matched != null) {
            return Target.typed(path, matched);
        }
        return missing(table, rawPath);
    }

    /** Returns the routes that show a missing page at a path, if any do. */
    static Target missing(RouteTable table, String rawPath) {
        String path = canonical(rawPath);
        Matched above = table.matchNotFound(path);
        return above == null ? Target.nowhere(rawPath) : Target.missing(path, above);
    }

    private static Class<?> viewOf(Target stock) {
        return stock.stockChain().get(stock.stockChain().size() - 1);
    }

    /** Returns a stock view's parameters, decoded and under the names of its {@code existing} record if it has one. */
    static Map<String, String> stockValues(Target stock, RouteTable table) {
        RouteParameters parameters = stock.stockParameters();
        Node existing = stock.stockChain().isEmpty() ? null : table.existing(viewOf(stock));
        Map<String, String> names =
                existing == null ? Map.of() : requireNonNull(existing.stock()).names();
        Map<String, String> values = new HashMap<>();
        for (String name : parameters.getParameterNames()) {
            values.put(
                    names.getOrDefault(name, name),
                    PathText.decode(parameters.get(name).orElse("")));
        }
        return values;
    }

    /**
     * Gives all spellings of a path one form. Typed routes match decoded text, so a path-based access checker must not
     * see {@code /%61dmin} or {@code //admin} where the matcher sees {@code /admin}.
     */
    static String canonical(String path) {
        if (PLAIN.matcher(path).matches()) {
            return path;
        }
        return PathText.split(path).stream()
                .filter(segment -> !segment.isEmpty())
                .map(segment -> PathText.encodeStatic(PathText.decode(segment)).replace("%3A", ":"))
                .collect(Collectors.joining("/", "/", ""));
    }
}
