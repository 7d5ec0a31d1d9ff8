package org.vaadin.addons.typedrouter.navigation.internal.state;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadRequest;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderData;
import org.vaadin.addons.typedrouter.navigation.internal.loading.ProvidedValues;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * What one URL means at one moment: its location, its routes, how much of them shows, and their data. Immutable. It holds
 * text and classes only, and the application's records are made again when they are asked for.
 */
public final class RouteState implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    private final Target target;
    private RouteLocation location;
    private SearchParams checkedSearch;
    private boolean mustRecheck;
    private int refusedLevel = Integer.MAX_VALUE;
    private ProvidedValues provided = ProvidedValues.NONE;
    private boolean reusable = true;
    private int modalLevel = -1;
    private int shownLevels;
    private @Nullable Class<? extends Component> fallback;
    private int fallbackOwner = -1;
    private boolean pending;
    private boolean outdated;
    private transient @Nullable Throwable error;
    private transient @Nullable LoaderData data;

    public RouteState(RouteLocation location, Target target) {
        this.location = location;
        this.target = target;
        checkedSearch = location.url().search();
        shownLevels = target.levels();
    }

    public static RouteState of(AppUrl url, Target target) {
        return new RouteState(RouteLocation.of(url), target);
    }

    public Target target() {
        return target;
    }

    public RouteLocation location() {
        return location;
    }

    public AppUrl url() {
        return location.url();
    }

    /** Tells whether the search or the data has changed since access control and the guards were asked. */
    public boolean isUnchecked() {
        return mustRecheck || hasUncheckedSearch();
    }

    public boolean hasUncheckedSearch() {
        return !url().search().equals(checkedSearch);
    }

    /** Returns the level at which a guard or a strict search has stopped the user, or a number above all levels. */
    public int refusedLevel() {
        return refusedLevel;
    }

    public ProvidedValues provided() {
        return provided;
    }

    /**
     * Tells whether another entry of the same visit can be shown with no navigation. It cannot if other code has changed
     * the path in the address bar, or if the navigation that it was to finish has been given up.
     */
    public boolean isReusable() {
        return reusable;
    }

    public boolean isModal() {
        return modalLevel >= 0;
    }

    /** Returns the level at which a modal begins, or -1 for a page. */
    public int modalLevel() {
        return modalLevel;
    }

    /** Returns how many levels of the target show. */
    public int shownLevels() {
        return shownLevels;
    }

    public List<Node> shownRoutes() {
        List<Node> routes = target.routes();
        return routes.subList(0, Math.min(shownLevels, routes.size()));
    }

    /** Returns the routes whose guards and loaders run: those that show, and those that a pending view stands in for. */
    public List<Node> activeRoutes() {
        return pending ? target.routes() : shownRoutes();
    }

    public LoadRequest.Key loadKey() {
        return new LoadRequest.Key(url().search(), activeRoutes().size(), provided);
    }

    /** Tells whether it is one of Flow's error views, in place of the routes. */
    public boolean isFlowsErrorPage() {
        return error != null && target.isStock();
    }

    /** Returns what shows after those levels: an error, not-found or pending view. */
    public @Nullable Class<? extends Component> fallback() {
        return fallback;
    }

    /** Returns the level that declares the error view that shows, or -1. */
    public int fallbackOwner() {
        return fallbackOwner;
    }

    public boolean isPending() {
        return pending;
    }

    public @Nullable Throwable error() {
        return error;
    }

    public LoaderData data() {
        return data == null ? LoaderData.NONE : data;
    }

    public List<RouteMatch> matches(SchemaSettings schemas) {
        Matched matched = target.matched();
        return matched == null ? List.of() : matched.describe(schemas, data()::valueOrNull);
    }

    public RouteState withLocation(RouteLocation next) {
        return next.equals(location) ? this : copy(state -> state.location = next);
    }

    public RouteState withData(LoaderData next) {
        return next == data() ? this : copy(state -> state.data = next);
    }

    public RouteState withProvided(ProvidedValues next) {
        return next.equals(provided) ? this : copy(state -> state.provided = next);
    }

    public RouteState asUnchecked() {
        return copy(state -> state.mustRecheck = true);
    }

    public RouteState asChecked() {
        return !isUnchecked()
                ? this
                : copy(state -> {
                    state.checkedSearch = url().search();
                    state.mustRecheck = false;
                });
    }

    /** Returns its location without the search writes that have not been checked. */
    public RouteLocation checkedLocation() {
        return location.withUrl(url().withSearch(checkedSearch));
    }

    public RouteState refusedAt(int level) {
        return copy(state -> state.refusedLevel = level);
    }

    /** Shows no more than the outer levels. */
    public RouteState upTo(int levels) {
        return copy(state -> {
            state.shownLevels = Math.min(shownLevels, Math.max(0, levels));
            state.pending = false;
        });
    }

    public RouteState asNotReusable() {
        return copy(state -> state.reusable = false);
    }

    public RouteState withModalLevel(int level) {
        return copy(state -> state.modalLevel = level);
    }

    /** Shows the levels above one that is loading, with a pending view or with nothing. */
    public RouteState withPendingView(int level, @Nullable Class<? extends Component> view) {
        return copy(state -> {
            state.shownLevels = level;
            state.fallback = view;
            state.pending = true;
        });
    }

    /**
     * Returns this state marked as out of date: the page stays although its URL now calls for something else. It loses its pending view and
     * its running loads.
     */
    public RouteState asOutdated() {
        return copy(state -> {
            state.fallback = pending ? null : fallback;
            state.pending = false;
            state.reusable = false;
            state.outdated = true;
            state.data = data().withoutLoads();
        });
    }

    public boolean isOutdated() {
        return outdated;
    }

    /** Shows some levels, and then an error view that the level {@code owner} declares. */
    public RouteState withErrorView(int levels, Class<? extends Component> view, int owner, Throwable cause) {
        return copy(state -> {
            state.shownLevels = levels;
            state.fallback = view;
            state.fallbackOwner = owner;
            state.error = cause;
            state.pending = false;
            state.modalLevel = levels < modalLevel ? -1 : modalLevel;
        });
    }

    /** Says why the target, which is one of Flow's error views, shows. */
    public RouteState withError(Throwable cause) {
        return copy(state -> state.error = cause);
    }

    private RouteState copy(Consumer<RouteState> change) {
        try {
            RouteState next = (RouteState) clone();
            change.accept(next);
            return next;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
