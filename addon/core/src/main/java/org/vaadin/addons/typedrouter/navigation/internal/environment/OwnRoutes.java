package org.vaadin.addons.typedrouter.navigation.internal.environment;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.internal.RouteHost;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.route.internal.Tree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** The routes of a router that is not the page's. A tree cannot be stored with a session, so it is compiled again after a restore. */
public final class OwnRoutes implements Serializable {

    private static final long serialVersionUID = 1L;

    private final SerializableSupplier<RouteTree> tree;
    private transient @Nullable RouteTable table;

    public OwnRoutes(SerializableSupplier<RouteTree> tree) {
        this.tree = requireNonNull(tree, "routes");
    }

    /** Throws {@link DeclarationException} if the tree has a mistake. */
    public RouteTable table(RouterApp app) {
        if (table == null) {
            Tree routes = (Tree) requireNonNull(tree.get(), "The supplier of the routes returned null");
            RouteTable made = new RouteTable(app.schemas(), RouteHost.NONE);
            made.add(routes);
            made.checkTargets();
            if (routes.changesUrls() || made.roots().stream().anyMatch(route -> route.stock() != null)) {
                throw new DeclarationException(
                        "The tree of a NestedRouter has rewrite(...), locales(...) or existing(...), which concern"
                                + " the page's address. Move that to the tree of a TypedRoutes.");
            }
            table = made;
        }
        return table;
    }
}
