package org.vaadin.addons.typedrouter.route;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.i18n.I18NProvider;
import com.vaadin.flow.router.NotFoundException;
import java.util.function.Function;
import org.vaadin.addons.typedrouter.route.internal.Translations;

/**
 * One route of a {@link RouteTree}, made by its factory methods. It is immutable: each method returns a changed copy.
 * Applications do not implement this interface.
 */
public interface RouteNode {

    /** Adds child routes. They show in the outlet of this route's view, or of the nearest view above. */
    RouteNode children(RouteNode... children);

    /**
     * Names a search record that this route's view reads, so that it is checked at start-up and, if it is strict,
     * before any loader runs. The record of a {@link Destination.WithSearch} need not be named again.
     */
    RouteNode search(Class<? extends Record> search);

    /** Makes these search keys follow every link and navigation that leads to this route or below it. */
    RouteNode retain(String... keys);

    /**
     * Makes the values of a search record follow the user between this route and those below it, such as a list's filter while
     * a row is open. They follow to and from any other route that retains the same record. From all other pages they do not,
     * since the same keys can mean something else there.
     */
    default RouteNode retain(Class<? extends Record> search) {
        throw notOurs();
    }

    /** Fills a named outlet, here and in all children that do not fill it themselves. */
    RouteNode outlet(String name, Class<? extends Component> content);

    /** Adds a guard. Guards run outermost first, after access control and before loaders. */
    RouteNode guard(Class<? extends RouteGuard> guard);

    /** Switches this route and those below it off while a condition does not hold. They are then not found, and in no menu or sitemap. */
    default RouteNode onlyIf(RouteCondition condition) {
        throw notOurs();
    }

    /** Like {@link #onlyIf(RouteCondition)}, with a condition that Vaadin's {@code Instantiator} makes, so that it can be a bean. */
    default RouteNode onlyIf(Class<? extends RouteCondition> condition) {
        throw notOurs();
    }

    /**
     * Redirects old paths to this route.
     *
     * @param patterns from the application's root. Each needs the parameters that this route's whole path needs, under the same names
     */
    default RouteNode redirectFrom(String... patterns) {
        throw notOurs();
    }

    /**
     * Has links, menu items and breadcrumbs to this route that name no search lead to the user's last one, or else to their default view. The search
     * is that of the records which the route declares or retains. A typed URL, a reload, Back and {@code navigate} recall nothing.
     */
    default RouteNode rememberSearch() {
        throw notOurs();
    }

    /** Keeps a route at the top of a tree out of the application's default layout, as a login page must be. */
    default RouteNode standalone() {
        throw notOurs();
    }

    /** Adds a loader that the navigation waits for and whose result is not cached. */
    RouteNode loader(Class<? extends RouteLoader<?, ?>> loader);

    /** Adds a loader. */
    RouteNode loader(Class<? extends RouteLoader<?, ?>> loader, LoaderOptions options);

    /** Sets what shows in the place of this route, or of one below it, while its deferred loaders run. */
    RouteNode pendingView(Class<? extends Component> view);

    /** Sets what shows in the place of this route, or of one below it, when its guard, loader or view throws. */
    RouteNode errorView(Class<? extends Component> view);

    /** Sets what shows when no route below this one matches, or when a {@link NotFoundException} is thrown here or below. */
    RouteNode notFoundView(Class<? extends Component> view);

    /** Sets the page title and the breadcrumb's text. */
    RouteNode title(String title);

    /** Works out the page title and the breadcrumb's text from path values or loader data. */
    RouteNode title(Function<RouteMatch, String> title);

    /**
     * Sets the title to a key of the application's {@link I18NProvider}. The page title, breadcrumbs and menu follow the UI's
     * locale. With no provider or no UI, the title is the key.
     */
    default RouteNode titleKey(String key) {
        requireNonNull(key, "key");
        return title(match -> Translations.of(key));
    }

    /** Adds tags to the document's head, at this route and below it. */
    default RouteNode head(HeadTags tags) {
        requireNonNull(tags, "tags");
        return head(match -> tags);
    }

    /** Adds head tags that are worked out from path values or loader data. */
    default RouteNode head(RouteHead head) {
        throw notOurs();
    }

    /**
     * Runs the loaders of this route, and of those above it, when the browser asks for the document. Their data is then in its title and
     * tags, and a {@link NotFoundException} makes its status 404. The page that follows uses the same results.
     */
    default RouteNode loadForDocument() {
        throw notOurs();
    }

    /** Makes this redirect permanent: a request for its document is answered with 301, which browsers and crawlers remember. */
    default RouteNode permanent() {
        throw notOurs();
    }

    /** Says that this route's view is a not-found page, as that of a catch-all route is: its document has the status 404. */
    default RouteNode notFound() {
        throw notOurs();
    }

    /** Gives this route an item with no icon in the side navigation that {@code SideNavs.fromRoutes()} makes. */
    default RouteNode menu() {
        return menu(MenuOptions.plain());
    }

    /**
     * Gives this route an item in the side navigation that {@code SideNavs.fromRoutes()} makes. Its label is the route's title,
     * and the items of the routes below it are nested in it.
     */
    default RouteNode menu(MenuOptions options) {
        throw notOurs();
    }

    /** Attaches a value of any type, which {@link RouteMatch#meta} finds by that type. */
    RouteNode meta(Object value);

    /** Keeps one instance of this route's view whenever the user leaves it. */
    RouteNode keepAlive();

    /** Keeps this route's view when the user leaves it. */
    RouteNode keepAlive(KeepAlive policy);

    /** Shows this route in a dialog over the page that opened it, and as a full page on a direct visit. */
    RouteNode modal();

    /** Shows this route in a dialog over the page that opened it, and over the given page on a direct visit. */
    RouteNode modal(Destination defaultBackground);

    /** Makes this route modal, in a container of the application's own instead of a plain dialog. */
    RouteNode modalContainer(Class<? extends ModalContainer> container);

    private static UnsupportedOperationException notOurs() {
        return new UnsupportedOperationException("Start with a method of RouteTree");
    }
}
