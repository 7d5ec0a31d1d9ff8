package org.vaadin.addons.typedrouter.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLayout;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vaadin.addons.typedrouter.route.internal.Declaration;
import org.vaadin.addons.typedrouter.route.internal.Forwarding;
import org.vaadin.addons.typedrouter.route.internal.Tree;

/**
 * The routes of an application, or of one part of it. Import the factory methods statically.
 *
 * <pre>{@code
 * RouteTree.of(layout(Shell.class).children(
 *     index(Home.class, HomeView.class),
 *     route("products/:id", Product.class, ProductView.class),
 *     route("*", NotFoundView.class)));
 * }</pre>
 *
 * <p>A pattern is made of static text, {@code :name}, an optional {@code :name?} or {@code text?}, a parameter with a
 * prefix or suffix ({@code @:user}, {@code :name.pdf}) and a final {@code *}. A view with children must implement
 * {@link RouterLayout}. Applications do not implement this interface.
 */
public interface RouteTree {

    /** Returns a tree with these routes at its top. */
    static RouteTree of(RouteNode... nodes) {
        return new Tree(List.of(nodes));
    }

    /** Declares a layout that wraps its children and adds nothing to their paths. */
    static <L extends Component & RouterLayout> RouteNode layout(Class<L> layout) {
        return Declaration.pathless().view(layout);
    }

    /**
     * Adds children to a layout that another tree declares, as a plug-in adds pages to a shell. It goes at the top of a tree, and takes
     * no option but {@code children}. A layout that has Vaadin's {@code @Layout} need not be in any tree.
     */
    static <L extends Component & RouterLayout> RouteNode below(Class<L> layout) {
        return Declaration.below().view(layout);
    }

    /** Declares a path with no view of its own, to group children. */
    static RouteNode route(String pattern) {
        return Declaration.path(pattern);
    }

    /** Declares a route that has no destination record. */
    static RouteNode route(String pattern, Class<? extends Component> view) {
        return Declaration.path(pattern).view(view);
    }

    /** Declares a route with a destination record, which types its path values and links to it. */
    static <D extends Record & Destination> RouteNode route(
            String pattern, Class<D> destination, Class<? extends Component> view) {
        return Declaration.path(pattern).view(view).destination(destination);
    }

    /** Declares the view that shows at its parent's own path. */
    static RouteNode index(Class<? extends Component> view) {
        return Declaration.index().view(view);
    }

    /** Declares the view that shows at its parent's own path, with a destination record. */
    static <D extends Record & Destination> RouteNode index(Class<D> destination, Class<? extends Component> view) {
        return Declaration.index().view(view).destination(destination);
    }

    /** Gives a stock {@link Route} view typed links and path values. It goes at the top of a tree, with no option but a menu item. */
    static <D extends Record & Destination> RouteNode existing(Class<D> destination, Class<? extends Component> view) {
        return Declaration.existing().view(view).destination(destination);
    }

    /**
     * Declares a moved URL. The search is kept unless the target has its own.
     *
     * @param to a path, absolute or relative to the parent route, which may use this route's {@code :params} and
     *     {@code *}
     */
    static RouteNode redirect(String pattern, String to) {
        return Declaration.path(pattern).redirect(Forwarding.toPath(to));
    }

    /** Declares a moved URL with a fixed target. */
    static RouteNode redirect(String pattern, Destination to) {
        return Declaration.path(pattern).redirect(Forwarding.to(to));
    }

    /** Declares a moved URL whose target is worked out from its path values. */
    static <P extends Record> RouteNode redirect(
            String pattern, Class<P> params, Function<? super P, ? extends Destination> to) {
        return Declaration.path(pattern).redirect(Forwarding.from(params, to));
    }

    /** Sends visitors of the parent's own path on to a path, absolute or relative to the parent. */
    static RouteNode indexRedirect(String to) {
        return Declaration.index().redirect(Forwarding.toPath(to));
    }

    /** Sends visitors of the parent's own path on to a destination. */
    static RouteNode indexRedirect(Destination to) {
        return Declaration.index().redirect(Forwarding.to(to));
    }

    /**
     * Declares a prefix whose children are supplied when it is first visited, once for all users. If the supplier
     * throws, the error view shows and the next visit asks again.
     */
    static RouteNode lazy(String prefix, Supplier<RouteTree> children) {
        return Declaration.path(prefix).lazy(children);
    }

    /** Returns this tree with a mapping between public and routed URLs. It holds for all routes of the application, stock ones too. */
    default RouteTree rewrite(UrlRewrite rewrite) {
        throw new UnsupportedOperationException("Start with RouteTree.of");
    }

    /**
     * Returns this tree with a URL prefix for each language, which sets the UI's locale and follows it. It holds for all routes of the
     * application, stock ones too. With a {@link #rewrite} as well, the language comes after what that adds.
     */
    default RouteTree locales(LocalePrefixes prefixes) {
        throw new UnsupportedOperationException("Start with RouteTree.of");
    }
}
