package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;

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

    /** Found again from the path after deserialization. */
    private transient @Nullable Matched matched;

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

    static Target nowhere(String path) {
        return stock(path, List.of(), RouteParameters.empty());
    }

    static Target typed(String path, Matched matched) {
        return new Target(Kind.TYPED, path, List.of(), RouteParameters.empty(), matched);
    }

    static Target missing(String path, Matched matched) {
        return new Target(Kind.MISSING, path, List.of(), RouteParameters.empty(), matched);
    }

    /** Returns the path that Flow is told. */
    public String path() {
        return path;
    }

    /** Returns the typed routes, or null for a stock view. */
    public @Nullable Matched matched(RouteTable table) {
        if (matched == null && kind != Kind.STOCK) {
            matched = kind == Kind.TYPED ? table.match(path) : table.matchNotFound(path);
        }
        return matched;
    }

    boolean isStock() {
        return kind == Kind.STOCK;
    }

    /** Returns the layouts and view of a stock route. */
    public List<Class<? extends Component>> stockChain() {
        return stockChain;
    }

    RouteParameters stockParameters() {
        return stockParameters;
    }
}
