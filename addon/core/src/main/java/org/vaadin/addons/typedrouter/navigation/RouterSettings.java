package org.vaadin.addons.typedrouter.navigation;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.route.internal.Durations;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.store.OwnerResolver;
import org.vaadin.addons.typedrouter.store.StateStore;

/**
 * The application-wide settings, changed by a {@link RouterConfigurer}. Immutable, and never stored in a session.
 *
 * <pre>{@code
 * settings.withLoaderTimeout(Duration.ofSeconds(5)).withListener(analytics)
 * }</pre>
 */
public final class RouterSettings {

    private static final Pattern ORIGIN =
            Pattern.compile("https?://([A-Za-z0-9.-]++|\\[[0-9A-Fa-f:]++])(:\\d{1,5})?(/[\\w.~%-]++)*+/?");
    private static final RouterSettings DEFAULTS = new RouterSettings();

    private SchemaSettings schemas = SchemaSettings.defaults();
    private @Nullable Executor executor;
    private Clock clock = Clock.systemUTC();
    private Duration loaderTimeout = Duration.ofSeconds(20);
    private Duration pendingDelay = Duration.ofMillis(200);
    private Duration pendingMinimum = Duration.ofMillis(400);
    private Duration preloadStaleTime = Duration.ofSeconds(30);
    private int maxLoadsPerSession = 8;
    private int maxPreloads = 8;
    private boolean preloadOnIntent;
    private int maxCachedResults = 50;
    private int maxKeptViews = 10;
    private boolean scrollAndFocusEverywhere;
    private @Nullable Class<? extends Component> defaultLayout;
    private boolean includeMenuAnnotations;
    private @Nullable StateStore store;
    private OwnerResolver ownerResolver = usual -> usual;
    private boolean httpStatuses = true;
    private int maxHeldDocuments = 200;
    private @Nullable String publicOrigin;
    private @Nullable Sitemap sitemap;
    private @Nullable List<NavigationAccessControl> documentChecks;
    private List<NavigationListener> listeners = List.of();
    private List<TaskDecorator> decorators = List.of();

    private RouterSettings() {}

    /** Returns the defaults, which each {@code with} method names. */
    public static RouterSettings defaults() {
        return DEFAULTS;
    }

    /** Sets the validator, codecs and limits of search records and destinations. */
    public RouterSettings withSchemas(SchemaSettings schemas) {
        return copy(next -> next.schemas = requireNonNull(schemas, "schemas"));
    }

    /** Sets where loaders and mutations run. By default each gets a thread of its own, and none waits for another user's. */
    public RouterSettings withExecutor(Executor executor) {
        return copy(next -> next.executor = requireNonNull(executor, "executor"));
    }

    /**
     * Sets how many loaders a session may have running at once, cancelled ones included. Further ones wait their turn. Its mutations have as many
     * places of their own. The default is 8.
     */
    public RouterSettings withMaxLoadsPerSession(int max) {
        if (max < 1) {
            throw new IllegalArgumentException("maxLoadsPerSession must be at least 1, but is " + max);
        }
        return copy(next -> next.maxLoadsPerSession = max);
    }

    /** Sets the clock of the cache, of pending views and of deferred loaders' time-outs, for tests. */
    public RouterSettings withClock(Clock clock) {
        return copy(next -> next.clock = requireNonNull(clock, "clock"));
    }

    /** Sets when a loader fails unless its route says otherwise. The default is 20 seconds. */
    public RouterSettings withLoaderTimeout(Duration timeout) {
        return copy(next -> next.loaderTimeout = Durations.usable("loaderTimeout", timeout));
    }

    /** Sets how long the old page stays before a pending view shows. The default is 200 ms. */
    public RouterSettings withPendingDelay(Duration delay) {
        return copy(next -> next.pendingDelay = Durations.usable("pendingDelay", delay));
    }

    /** Sets how long a pending view shows at least, so that it does not flicker. The default is 400 ms. */
    public RouterSettings withPendingMinimum(Duration minimum) {
        return copy(next -> next.pendingMinimum = Durations.usable("pendingMinimum", minimum));
    }

    /** Sets for how long a preloaded result waits for its click. The default is 30 seconds. */
    public RouterSettings withPreloadStaleTime(Duration time) {
        return copy(next -> next.preloadStaleTime = Durations.usable("preloadStaleTime", time));
    }

    /**
     * Sets whether links and side navigation items start their target's loaders on hover, focus or touch, unless a link says
     * otherwise. The default is false.
     */
    public RouterSettings withPreloadOnIntent(boolean preload) {
        return copy(next -> next.preloadOnIntent = preload);
    }

    /** Sets with how many preloading loaders at work a UI starts no further preload. The default is 8. */
    public RouterSettings withMaxPreloads(int max) {
        return copy(next -> next.maxPreloads = notNegative("maxPreloads", max));
    }

    /** Sets how many loader results a UI caches. The default is 50. */
    public RouterSettings withMaxCachedResults(int max) {
        return copy(next -> next.maxCachedResults = notNegative("maxCachedResults", max));
    }

    /** Sets how many views a UI keeps alive, over all routes. The default is 10. */
    public RouterSettings withMaxKeptViews(int max) {
        return copy(next -> next.maxKeptViews = notNegative("maxKeptViews", max));
    }

    /**
     * Sets whether a plain {@code ui.navigate} or {@code RouterLink} to a stock view also resets the scroll position and
     * moves focus, as navigations to typed routes do. The default is false, which leaves those to Flow.
     */
    public RouterSettings withScrollAndFocusEverywhere(boolean everywhere) {
        return copy(next -> next.scrollAndFocusEverywhere = everywhere);
    }

    /**
     * Puts each route at the top of a tree, annotated ones too, inside a layout such as the application's {@code @Layout}. A {@code layout(...)}
     * and a {@linkplain RouteNode#standalone() standalone} route stay outside. By default there is none.
     */
    public <L extends Component & RouterLayout> RouterSettings withDefaultLayout(Class<L> layout) {
        return copy(next -> next.defaultLayout = requireNonNull(layout, "layout"));
    }

    /** Sets where saved views, column widths and values too large for a URL are kept. By default there is no store. */
    public RouterSettings withStore(StateStore store) {
        return copy(next -> next.store = requireNonNull(store, "store"));
    }

    /** Sets who owns what is remembered. The resolver is given the owner that those before it have named. */
    public RouterSettings withOwnerResolver(OwnerResolver resolver) {
        requireNonNull(resolver, "resolver");
        OwnerResolver earlier = ownerResolver;
        return copy(next -> next.ownerResolver =
                usual -> requireNonNull(resolver.resolve(earlier.resolve(usual)), "An OwnerResolver returned null"));
    }

    /** Sets whether {@code SideNavs.fromRoutes()} also lists the views that have Vaadin's {@code @Menu}. The default is false. */
    public RouterSettings withIncludeMenuAnnotations(boolean include) {
        return copy(next -> next.includeMenuAnnotations = include);
    }

    /** Sets whether a document is answered with 404, 400 or 301 where its URL calls for that. The default is true; false leaves it to Flow. */
    public RouterSettings withHttpStatuses(boolean statuses) {
        return copy(next -> next.httpStatuses = statuses);
    }

    /**
     * Sets for how many documents, over all users, loader results wait for their page. Each waits for the
     * {@linkplain #withPreloadStaleTime preload stale time} at most. The default is 200.
     */
    public RouterSettings withMaxHeldDocuments(int max) {
        return copy(next -> next.maxHeldDocuments = notNegative("maxHeldDocuments", max));
    }

    /**
     * Sets how the URLs in head tags and in the sitemap start. By default that is the request's scheme, host and port.
     *
     * @param origin such as {@code https://shop.example}. The context path and the servlet mapping come after it
     */
    public RouterSettings withPublicOrigin(String origin) {
        if (!ORIGIN.matcher(origin).matches()) {
            throw new IllegalArgumentException(
                    "publicOrigin must be like https://shop.example, in ASCII and with no query, but is " + origin);
        }
        return copy(next -> next.publicOrigin = origin.replaceFirst("/$", ""));
    }

    /** Serves {@code /sitemap.xml}. By default there is none. */
    public RouterSettings withSitemap(Sitemap pages) {
        return copy(next -> next.sitemap = requireNonNull(pages, "pages"));
    }

    /**
     * Says that the application's UI init listeners keep nobody from a page, but through these controls. Without this, an application
     * that has such a listener gets plain documents, since what it checks is not known until there is a UI.
     *
     * @param controls those that the listeners add, if any. Spring Security's need not be named
     */
    public RouterSettings withDocumentChecks(NavigationAccessControl... controls) {
        return copy(next -> next.documentChecks = List.of(controls));
    }

    /** Adds a listener. */
    public RouterSettings withListener(NavigationListener listener) {
        return copy(next -> next.listeners = plus(listeners, listener));
    }

    /** Adds a decorator. The one added last is outermost. */
    public RouterSettings withTaskDecorator(TaskDecorator decorator) {
        return copy(next -> next.decorators = plus(decorators, decorator));
    }

    /** See {@link #withSchemas}. */
    public SchemaSettings schemas() {
        return schemas;
    }

    /** See {@link #withExecutor}; empty for the default. */
    public Optional<Executor> executor() {
        return Optional.ofNullable(executor);
    }

    /** See {@link #withMaxLoadsPerSession}. */
    public int maxLoadsPerSession() {
        return maxLoadsPerSession;
    }

    /** See {@link #withClock}. */
    public Clock clock() {
        return clock;
    }

    /** See {@link #withLoaderTimeout}. */
    public Duration loaderTimeout() {
        return loaderTimeout;
    }

    /** See {@link #withPendingDelay}. */
    public Duration pendingDelay() {
        return pendingDelay;
    }

    /** See {@link #withPendingMinimum}. */
    public Duration pendingMinimum() {
        return pendingMinimum;
    }

    /** See {@link #withPreloadStaleTime}. */
    public Duration preloadStaleTime() {
        return preloadStaleTime;
    }

    /** See {@link #withPreloadOnIntent}. */
    public boolean preloadOnIntent() {
        return preloadOnIntent;
    }

    /** See {@link #withMaxPreloads}. */
    public int maxPreloads() {
        return maxPreloads;
    }

    /** See {@link #withMaxCachedResults}. */
    public int maxCachedResults() {
        return maxCachedResults;
    }

    /** See {@link #withMaxKeptViews}. */
    public int maxKeptViews() {
        return maxKeptViews;
    }

    /** See {@link #withScrollAndFocusEverywhere}. */
    public boolean scrollAndFocusEverywhere() {
        return scrollAndFocusEverywhere;
    }

    /** See {@link #withDefaultLayout}. */
    public Optional<Class<? extends Component>> defaultLayout() {
        return Optional.ofNullable(defaultLayout);
    }

    /** See {@link #withStore}. */
    public Optional<StateStore> store() {
        return Optional.ofNullable(store);
    }

    /** See {@link #withOwnerResolver}. */
    public OwnerResolver ownerResolver() {
        return ownerResolver;
    }

    /** See {@link #withIncludeMenuAnnotations}. */
    public boolean includeMenuAnnotations() {
        return includeMenuAnnotations;
    }

    /** See {@link #withHttpStatuses}. */
    public boolean httpStatuses() {
        return httpStatuses;
    }

    /** See {@link #withMaxHeldDocuments}. */
    public int maxHeldDocuments() {
        return maxHeldDocuments;
    }

    /** See {@link #withPublicOrigin}; empty for the default. */
    public Optional<String> publicOrigin() {
        return Optional.ofNullable(publicOrigin);
    }

    /** See {@link #withSitemap}. */
    public Optional<Sitemap> sitemap() {
        return Optional.ofNullable(sitemap);
    }

    /** See {@link #withDocumentChecks}; empty unless that has been called. */
    public Optional<List<NavigationAccessControl>> documentChecks() {
        return Optional.ofNullable(documentChecks);
    }

    /** See {@link #withListener}. */
    public List<NavigationListener> listeners() {
        return listeners;
    }

    /** See {@link #withTaskDecorator}. */
    public List<TaskDecorator> taskDecorators() {
        return decorators;
    }

    private RouterSettings copy(Consumer<RouterSettings> change) {
        RouterSettings next = new RouterSettings();
        next.schemas = schemas;
        next.executor = executor;
        next.clock = clock;
        next.loaderTimeout = loaderTimeout;
        next.pendingDelay = pendingDelay;
        next.pendingMinimum = pendingMinimum;
        next.preloadStaleTime = preloadStaleTime;
        next.maxLoadsPerSession = maxLoadsPerSession;
        next.maxPreloads = maxPreloads;
        next.preloadOnIntent = preloadOnIntent;
        next.maxCachedResults = maxCachedResults;
        next.maxKeptViews = maxKeptViews;
        next.scrollAndFocusEverywhere = scrollAndFocusEverywhere;
        next.defaultLayout = defaultLayout;
        next.includeMenuAnnotations = includeMenuAnnotations;
        next.store = store;
        next.ownerResolver = ownerResolver;
        next.httpStatuses = httpStatuses;
        next.maxHeldDocuments = maxHeldDocuments;
        next.publicOrigin = publicOrigin;
        next.sitemap = sitemap;
        next.documentChecks = documentChecks;
        next.listeners = listeners;
        next.decorators = decorators;
        change.accept(next);
        return next;
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(requireNonNull(item))).toList();
    }

    private static int notNegative(String name, int count) {
        if (count < 0) {
            throw new IllegalArgumentException(name + " cannot be negative, but is " + count);
        }
        return count;
    }
}
