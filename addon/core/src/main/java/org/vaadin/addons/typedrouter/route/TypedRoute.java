package org.vaadin.addons.typedrouter.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.RouterLayout;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a view's route on the view itself. The annotation processor {@code typed-router-processor} checks these at compile time,
 * and generates the tree. The options are those of {@link RouteNode}.
 *
 * <pre>
 * &#64;TypedRoute(value = "products/:id", destination = Product.class)
 * public class ProductView extends Div { ... }
 * </pre>
 *
 * <p>A class that implements {@link RouterLayout} is the parent of the views in its package and in the packages below it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(TypedRoute.Container.class)
public @interface TypedRoute {

    /** The pattern, which is added to the parent's. If it is empty, a layout adds nothing to the path and any other view is an index. */
    String value() default "";

    /** The record of the route's path values. */
    Class<? extends Destination> destination() default Destination.class;

    /**
     * The layout that this route is below, in place of the one that its package has. It can be a layout of a handwritten tree,
     * or one that has Vaadin's {@code @Layout}. {@link UI} stands for none, not even the application's default layout.
     */
    Class<? extends Component> parent() default Component.class;

    /** The loaders, for which the request waits. */
    Class<? extends RouteLoader<?, ?>>[] loader() default {};

    /** The loaders for which the old page or the pending view shows. They are declared after those of {@link #loader}. */
    Class<? extends RouteLoader<?, ?>>[] deferredLoader() default {};

    /** The loaders for which only an {@code Await} component waits. They are declared last. */
    Class<? extends RouteLoader<?, ?>>[] streamedLoader() default {};

    /** What shows while a deferred loader of this route, or of one below it, runs. */
    Class<? extends Component> pendingView() default Component.class;

    /** The conditions without which the route is switched off. */
    Class<? extends RouteCondition>[] onlyIf() default {};

    /** Old patterns, from the application's root, that redirect to this route. */
    String[] redirectFrom() default {};

    /** Whether the route has an item in the menu of {@code SideNavs.fromRoutes()}. An icon or an order gives it one too. */
    boolean menu() default false;

    /** The icon of the menu item: a name such as {@code vaadin:users}, or the path of an SVG file. */
    String menuIcon() default "";

    /** The place of the menu item among its siblings, lowest first. */
    int menuOrder() default 0;

    /** The guards, in the order in which they run. */
    Class<? extends RouteGuard>[] guard() default {};

    /** The search records that follow links within this route. */
    Class<? extends Record>[] retain() default {};

    /** The title. */
    String title() default "";

    /** The title, as a key of the application's {@code I18NProvider}. */
    String titleKey() default "";

    /** The head tags. Each class needs a public constructor with no parameters. */
    Class<? extends RouteHead>[] head() default {};

    /** Whether the loaders run for the document, so that their data is in its tags. */
    boolean loadForDocument() default false;

    /** Whether the view is a not-found page, whose document has the status 404. */
    boolean notFound() default false;

    /** Whether the view is kept when the user leaves it. */
    boolean keepAlive() default false;

    /** Whether links that name no search lead to the user's last one. The destination must have a search record. */
    boolean rememberSearch() default false;

    /** Whether the view shows in a dialog over the page. */
    boolean modal() default false;

    /** What shows when this route, or one below it, fails. */
    Class<? extends Component> errorView() default Component.class;

    /** What shows when a page at or below this route is not found. */
    Class<? extends Component> notFoundView() default Component.class;

    /** Holds the annotations of a view that has several routes. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Container {
        /** The routes. */
        TypedRoute[] value();
    }
}
