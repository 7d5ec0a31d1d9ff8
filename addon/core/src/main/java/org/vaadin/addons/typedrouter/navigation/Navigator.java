package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataView;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NavigatorHandle;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * A component's handle for navigating and for reading the URL. Make it once, in a field initialiser if you like: it
 * holds no location and always acts on the current one.
 *
 * <pre>{@code
 * private final Navigator nav = Navigator.of(this);
 *
 * nav.navigate(new Product(42));
 * nav.setSearchParams(p -> p.with("page", "2"));
 * }</pre>
 *
 * <p>All writes of one round trip become one URL change and at most one history entry. Once the owner's view has been
 * left, the handle reads that view's last URL and its writes are dropped. Calls need the UI's lock. Applications do not
 * implement this interface.
 */
public interface Navigator extends Serializable {

    /** Returns the handle of a component, which need not be attached yet. */
    static Navigator of(Component owner) {
        return new NavigatorHandle(Owner.ofHandle(owner));
    }

    /**
     * Goes to a destination and adds a history entry.
     *
     * @throws IllegalArgumentException if no route has it, or if a value is invalid or cannot stand in a path
     */
    default void navigate(Destination destination) {
        navigate(destination, NavigateOptions.push());
    }

    /** Goes to a destination. */
    void navigate(Destination destination, NavigateOptions options);

    /**
     * Goes to a path and adds a history entry. With no leading slash it is relative to the owner's route, and each
     * leading {@code ..} goes up one route. It may have a query and a fragment; a bare {@code #fragment} keeps the query.
     *
     * @throws IllegalArgumentException if it has a scheme or a host
     */
    default void navigate(String to) {
        navigate(to, NavigateOptions.push());
    }

    /** Goes to a path, as {@link #navigate(String)} does. */
    void navigate(String to, NavigateOptions options);

    /** Moves in the browser's history: -1 is Back and 1 is Forward. The page changes in the next round trip. */
    void navigate(int steps);

    /** Goes back if the entry before is this application's, and otherwise replaces the page with the fallback. */
    void backOr(Destination fallback);

    /** Like {@link #backOr(Destination)}, with a path as the fallback. */
    void backOr(String fallback);

    /** Returns a destination's URL with retained keys, relative to the page's base as Vaadin's anchors take it. */
    String href(Destination destination);

    /** Returns the URL that {@link #navigate(String)} would go to, in the form of {@link #href(Destination)}. */
    String href(String to);

    /** Tells whether access control would let the current user open a destination, and its route is switched on. Guards are not asked. */
    boolean canAccess(Destination destination);

    /** Returns the URL that the owner's view shows. */
    RouteValue<AppUrl> url();

    /** Returns {@link #url()} in its public form, which differs if the tree has a rewrite or languages. */
    default RouteValue<AppUrl> publicUrl() {
        return url();
    }

    /** Returns the query as it is now. To follow it, subscribe to {@link #url()} or to a {@link SearchState}. */
    SearchParams searchParams();

    /** Replaces the whole query and adds a history entry. This is no navigation: no lifecycle event fires. */
    default void setSearchParams(SearchParams params) {
        setSearchParams(params, NavigateOptions.push());
    }

    /** Replaces the whole query. */
    default void setSearchParams(SearchParams params, NavigateOptions options) {
        setSearchParams(current -> params, options);
    }

    /** Changes the query and adds a history entry. The updater sees all writes before it. */
    default void setSearchParams(UnaryOperator<SearchParams> updater) {
        setSearchParams(updater, NavigateOptions.push());
    }

    /**
     * Changes the query.
     *
     * @throws IllegalArgumentException if the URL would be past a limit; nothing changes then
     */
    void setSearchParams(UnaryOperator<SearchParams> updater, NavigateOptions options);

    /** Returns the decoded fragment without its {@code #}, or an empty string. */
    RouteValue<String> fragment();

    /** Sets the fragment, or removes it if it is empty, and adds a history entry. The page scrolls to its target. */
    default void setFragment(String fragment) {
        setSearchParams(UnaryOperator.identity(), NavigateOptions.push().withFragment(fragment));
    }

    /**
     * Returns the state of the current history entry, if it has one of this type. It comes from the browser, so it is
     * validated, and is empty if it does not pass.
     */
    <S extends Record> RouteValue<Optional<S>> state(Class<S> type);

    /** Returns how the current URL was reached. */
    RouteValue<HistoryAction> historyAction();

    /**
     * Returns the path values as a record. If the route has no such values, {@code get()} throws and subscribers hear
     * nothing; {@link RouteValue#optional()} is empty instead.
     *
     * <p>A view is built anew when a value of its own route that it subscribes to ceases to exist, or when one that only
     * its constructor has read changes. The same holds for {@link #data} and {@link #context}.
     */
    <P extends Record> RouteValue<P> params(Class<P> type);

    /**
     * Returns one path value of a destination, to read, write or bind to a field. It is null while that destination's route
     * does not show, so a list can follow the record that is open beside it.
     *
     * <pre>{@code
     * UrlParam<Long> open = nav.param(Customer.class, Customer::id);
     * open.set(7L);    // from /customers?q=ann to /customers/7?q=ann
     * open.set(null);  // and back
     * }</pre>
     *
     * <p>A write is a navigation, which blockers and guards can stop. It keeps focus, the scroll position, the query, the other
     * values of the record, and child routes that have no path value of their own. Null leaves out an optional value, and
     * otherwise goes to the nearest page above.
     *
     * @throws IllegalArgumentException if no route has the destination
     */
    default <D extends Record & Destination, V extends @Nullable Object> UrlParam<@Nullable V> param(
            Class<D> destination, Accessor<D, V> component) {
        throw notOurs();
    }

    /**
     * Returns the title of the owner's page, typed or stock, or an empty string if it has none. Under a modal it stays that of the page.
     *
     * <pre>{@code
     * nav.title().subscribe(header::setText);
     * }</pre>
     */
    default RouteValue<String> title() {
        throw notOurs();
    }

    /** Returns the typed routes that show, outermost first. It is empty on a stock view. */
    RouteValue<List<RouteMatch>> matches();

    /**
     * Returns what the nearest outlet above gives as context of this type, or else what a guard has provided. If there is
     * none, {@code get()} throws and subscribers hear nothing; {@link RouteValue#optional()} is empty instead.
     */
    <C extends Serializable> RouteValue<C> context(Class<C> type);

    /**
     * Returns the result of a loader of the current route. It is there when the view's constructor runs, unless the
     * loader is streamed. If the route has no such loader, {@code get()} throws and subscribers hear nothing; {@link RouteValue#optional()} is empty instead.
     */
    <T> RouteValue<T> data(Class<? extends RouteLoader<?, T>> loader);

    /** Empties the UI's cache and runs the loaders of what is showing again, at the end of the round trip. */
    void revalidate();

    /** Like {@link #revalidate()}, for some loaders only. */
    default void revalidate(Invalidation which) {
        throw notOurs();
    }

    /**
     * Refreshes a component's lazy items after each mutation and revalidation of this UI, whichever loaders that names, and
     * whenever one of the given values changes.
     *
     * <pre>{@code
     * nav.keepFresh(grid.setItems(query -> people.find(filter.get(), query)), filter);
     * }</pre>
     *
     * @param inputs what the items depend on, such as a search record
     */
    default Registration keepFresh(DataView<?> items, RouteValue<?>... inputs) {
        throw notOurs();
    }

    /** Like {@link #keepFresh(DataView, RouteValue...)}, for a data provider. */
    default Registration keepFresh(DataProvider<?, ?> items, RouteValue<?>... inputs) {
        throw notOurs();
    }

    /**
     * Starts a destination's loaders, so that their results are there if the user goes there soon. Nothing runs unless access
     * control and the guards would let the user in, and nothing runs outside a request, as in {@code ui.access} from another thread.
     */
    default void preload(Destination destination) {
        throw notOurs();
    }

    /**
     * Runs a mutation off the UI thread, and then revalidates or follows the {@link Redirect} that it throws. The second
     * click of a double click is ignored and gives the first one's result. So is the same lambda with equal captured values
     * while the first runs, of which development mode warns. To choose, pass a {@link Repeat}.
     *
     * <p>The mutation runs without the session's lock, so read the fields first. Its failure goes to the session's error
     * handler unless the result has a subscriber.
     */
    <T extends @Nullable Object> RouteValue<Submission<T>> submit(Callable<T> mutation);

    /** Like {@link #submit(Callable)}, for a mutation that makes only some loaders' results out of date. */
    default <T extends @Nullable Object> RouteValue<Submission<T>> submit(Callable<T> mutation, Invalidation outdates) {
        throw notOurs();
    }

    /** Like {@link #submit(Callable, Invalidation)}, and says what becomes of a repeat while the first runs. */
    default <T extends @Nullable Object> RouteValue<Submission<T>> submit(
            Callable<T> mutation, Invalidation outdates, Repeat repeat) {
        throw notOurs();
    }

    /** Returns whether the UI is waiting for loaders or a mutation. */
    RouteValue<NavigationStatus> status();

    /** Returns, in an error or not-found view, the exception as it was thrown. */
    Optional<Throwable> error();

    /**
     * Selects why the page shows older data than it should. If a loader fails while a {@linkplain #block blocker} holds, no error view
     * replaces the blocker's view: the page stays as it is, and a notice tells the user. It is empty again once a refresh has succeeded.
     */
    default RouteValue<Optional<Throwable>> refreshError() {
        throw notOurs();
    }

    /** Runs the current URL's guards and loaders again and builds the view anew, as an error view's button does. */
    void retry();

    /**
     * Asks before the user leaves, for as long as the owner is showing.
     *
     * @param when tells whether to stop a navigation. It is also asked, with no target, at the end of each round trip,
     *     to learn whether the browser should ask before it unloads the page.
     * @param ask shows the question, and must answer it in the end
     */
    Registration block(SerializablePredicate<NavigationAttempt> when, SerializableConsumer<BlockedNavigation> ask);

    /**
     * Asks all blockers of the page about something that is no navigation, such as logging out. If none holds, or the user agrees to each,
     * it runs the code, which can then load another document without the browser asking again.
     *
     * <pre>{@code
     * nav.askBlockers(authentication::logout);
     * }</pre>
     */
    default void askBlockers(SerializableRunnable proceed) {
        throw notOurs();
    }

    /** Tells whether the owner shows in a modal route's container. */
    boolean isModal();

    /** Closes the modal route that is open, if any, as Escape does. */
    void closeModal();

    /**
     * Returns the handle of the router around the {@code NestedRouter} that the owner is in. Outside of one, that is the page's router
     * again. A destination needs none of this, since it goes to the nearest router that has it.
     */
    default Navigator outer() {
        return this;
    }

    /** Returns the views that this UI keeps alive. */
    KeptViews keptViews();

    private static UnsupportedOperationException notOurs() {
        return new UnsupportedOperationException("Get the Navigator from Navigator.of");
    }
}
