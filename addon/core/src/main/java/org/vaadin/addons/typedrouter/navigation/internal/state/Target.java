package org.vaadin.addons.typedrouter.navigation.internal.state;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.navigation.internal.environment.OwnRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.route.internal.LoaderSpec;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** What a path leads to: typed routes, a stock view with its layouts, or nothing. Levels count from the outermost. */
public final class Target implements Serializable {
    private static final long serialVersionUID = 1L;

    private enum Kind {
        TYPED,
        /** Typed routes above a path that none of their children has. */
        MISSING,
        STOCK
    }

    /** Stands for a route with no view below a protected layout, so that Spring Security keeps its path closed. */
    @Tag(Tag.DIV)
    public static final class ClosedNoView extends Component {}

    /** Stands for a route with no view wherever Flow needs a class. It is never shown. */
    @Tag(Tag.DIV)
    @AnonymousAllowed
    public static final class NoView extends Component {}

    private final Kind kind;
    private final String path;
    private final List<Class<? extends Component>> stockChain;
    private final RouteParameters stockParameters;

    /** Null for the application's routes. */
    private @Nullable OwnRoutes ownRoutes;

    /** Found again from the path after deserialization. */
    private transient @Nullable Matched matched;

    private transient @Nullable List<Class<? extends Component>> classes;

    private Target(
            Kind kind,
            String path,
            List<Class<? extends Component>> stockChain,
            RouteParameters stockParameters,
            @Nullable Matched matched) {
        this.kind = kind;
        this.path = path;
        this.stockChain = stockChain;
        this.stockParameters = stockParameters;
        this.matched = matched;
    }

    /** Returns a stock route with its layouts and view, outermost first. With none, the path leads nowhere. */
    public static Target stock(String path, List<Class<? extends Component>> chain, RouteParameters parameters) {
        return new Target(Kind.STOCK, path, List.copyOf(chain), parameters, null);
    }

    public static Target nowhere(String path) {
        return stock(path, List.of(), RouteParameters.empty());
    }

    public static Target typed(String path, Matched matched) {
        return new Target(Kind.TYPED, path, List.of(), RouteParameters.empty(), matched);
    }

    public static Target missing(String path, Matched matched) {
        return new Target(Kind.MISSING, path, List.of(), RouteParameters.empty(), matched);
    }

    /** Notes where to find the routes again after a restore, and returns this. */
    public Target among(@Nullable OwnRoutes routes) {
        ownRoutes = routes;
        return this;
    }

    /** Returns the path that Flow is told. */
    public String path() {
        return path;
    }

    /**
     * Returns this target with its path values as a link spells them, or null if they are spelled so already. For example,
     * {@code orders/007} becomes {@code orders/7}, so that an access rule for the second holds for both.
     */
    public @Nullable Target respelled(RouteTable table) {
        Matched found = matched();
        if (found == null
                || found.values().isEmpty()
                || found.failure() != null
                || !found.hasUnusualValue(table.settings())) {
            return null;
        }
        String clean = found.cleanPathAt(found.last().level(), table);
        Matched there = clean.equals(path) ? null : table.matchKnown(clean);
        return there == null || there.last() != found.last() || there.values().equals(found.values())
                ? null
                : typed(clean, there).among(ownRoutes);
    }

    /** Tells whether a route has the path as its own text, and not as a value, a wildcard or a missing page. */
    public boolean hasFixedPath() {
        Matched found = matched();
        if (found == null) {
            return !stockChain.isEmpty() && stockParameters.getParameterNames().isEmpty();
        }
        return found.failure() == null
                && found.values().isEmpty()
                && found.last().isEndpoint()
                && !found.last().fullPattern().names().contains(RoutePattern.SPLAT);
    }

    public boolean isStock() {
        return kind == Kind.STOCK;
    }

    /** Returns the typed routes with their values, or null for a stock view. */
    public @Nullable Matched matched() {
        if (matched == null && kind != Kind.STOCK) {
            RouteTable table = ownRoutes == null ? RouterApp.current().table() : ownRoutes.table(RouterApp.current());
            matched = kind == Kind.TYPED ? table.match(path) : table.matchNotFound(path);
        }
        return matched;
    }

    /** Returns the typed routes, outermost first; none for a stock view. */
    public List<Node> routes() {
        Matched found = matched();
        return found == null ? List.of() : found.chain();
    }

    /** Returns the outermost modal route, or null. */
    public @Nullable Node modalRoute() {
        for (Node route : routes()) {
            if (route.isModal()) {
                return route;
            }
        }
        return null;
    }

    public boolean hasLoaders() {
        for (Node route : routes()) {
            if (!route.loaders().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public boolean hasConditions() {
        for (Node route : routes()) {
            if (!route.conditions().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public boolean hasGuards() {
        return routes().stream().anyMatch(route -> !route.guards().isEmpty());
    }

    /** Returns how its routes declare a loader, or null if none does. */
    public @Nullable LoaderSpec loader(Class<?> type) {
        return routes().stream()
                .flatMap(route -> route.loaders().stream())
                .filter(loader -> loader.type() == type)
                .findFirst()
                .orElse(null);
    }

    public int levels() {
        return isStock() ? stockChain.size() : routes().size();
    }

    public @Nullable Class<? extends Component> viewAt(int level) {
        return isStock() ? stockChain.get(level) : routes().get(level).view();
    }

    /** Returns the layouts and the view, outermost first. */
    public List<Class<? extends Component>> classes() {
        if (classes == null) {
            List<Class<? extends Component>> all = new ArrayList<>(stockChain);
            for (Node route : routes()) {
                if (route.view() != null) {
                    all.add(route.view());
                }
            }
            classes = Collections.unmodifiableList(all);
        }
        return classes;
    }

    /** Returns the path values, decoded. Those of a stock view are under the names of its {@code existing} record, if it has one. */
    public Map<String, String> values(RouteTable table) {
        Matched found = matched();
        if (found != null) {
            return found.values();
        }
        Node existing = stockChain.isEmpty() ? null : table.existing(stockChain.get(stockChain.size() - 1));
        Map<String, String> names =
                existing == null ? Map.of() : requireNonNull(existing.stock()).names();
        Map<String, String> values = new HashMap<>();
        for (String name : stockParameters.getParameterNames()) {
            values.put(
                    names.getOrDefault(name, name),
                    PathText.decode(stockParameters.get(name).orElse("")));
        }
        return values;
    }

    /** Returns the path values as Flow gives them: still encoded. */
    public RouteParameters flowParameters() {
        Matched found = matched();
        if (found == null || found.values().isEmpty()) {
            return stockParameters;
        }
        Map<String, String> encoded = new HashMap<>();
        found.values().forEach((name, value) -> {
            if (name.equals(RoutePattern.SPLAT)) {
                encoded.put("splat", PathText.encode(value).replace("%2F", "/"));
            } else {
                encoded.put(name, PathText.encode(value));
            }
        });
        return new RouteParameters(encoded);
    }

    /** Returns the pattern of the route, or Flow's template. */
    public Optional<String> pattern() {
        Matched found = matched();
        if (found != null) {
            return found.failure() == null ? Optional.of(found.last().patternText()) : Optional.empty();
        }
        return stockChain.stream()
                .reduce((outer, inner) -> inner)
                .flatMap(view -> RouteConfiguration.forSessionScope().getTemplate(view))
                .map(template -> "/" + template);
    }

    /** Tells whether a route is among these. A stock view has the {@code existing} route that names it. */
    public boolean includes(Node route) {
        return route.stock() == null
                ? routes().contains(route)
                : !stockChain.isEmpty() && stockChain.get(stockChain.size() - 1) == route.view();
    }
}
