package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.RouterLayout;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.schema.UrlLimits;

/**
 * The properties. IDEs show the texts of the parameters.
 *
 * @param loaderTimeout Time after which a loader fails, unless its route says otherwise.
 * @param pendingDelay Time for which the old page stays before a pending view shows.
 * @param pendingMinimum Least time for which a pending view shows, so that it does not flicker.
 * @param preloadStaleTime Time for which a preloaded result waits for its click.
 * @param preloadOnIntent Whether links start their target's loaders on hover, focus or touch, unless they say otherwise.
 * @param maxLoadsPerSession Most loaders that a session has running at once, cancelled ones included. Further ones wait their turn.
 * @param maxPreloads Number of preloading loaders at work at which a UI starts no further preload.
 * @param maxCachedResults Most loader results that a UI caches.
 * @param maxKeptViews Most views that a UI keeps alive, over all routes.
 * @param scrollAndFocusEverywhere Whether plain navigations to stock views reset the scroll position and move focus too.
 * @param defaultLayout Layout, such as the application's Layout class, around each route at the top of a tree that has none.
 * @param includeMenuAnnotations Whether the menu that is made from the tree also lists the views that have Vaadin's Menu annotation.
 * @param httpStatuses Whether a document is answered with 404, 400 or 301 where its URL calls for that.
 * @param maxHeldDocuments Most documents, over all users, whose loader results wait for their page.
 * @param publicOrigin How the URLs in head tags and in the sitemap start, such as https://shop.example. By default, as the request's does.
 * @param trustUiListeners Whether the application's UI init listeners are known to keep nobody from a page.
 */
@ConfigurationProperties(prefix = "typed-router", ignoreUnknownFields = false)
record TypedRouterProperties(
        @DefaultValue("20s") Duration loaderTimeout,
        @DefaultValue("200ms") Duration pendingDelay,
        @DefaultValue("400ms") Duration pendingMinimum,
        @DefaultValue("30s") Duration preloadStaleTime,
        @DefaultValue("false") boolean preloadOnIntent,
        @DefaultValue("8") int maxLoadsPerSession,
        @DefaultValue("8") int maxPreloads,
        @DefaultValue("50") int maxCachedResults,
        @DefaultValue("10") int maxKeptViews,
        @DefaultValue("false") boolean scrollAndFocusEverywhere,
        @Nullable Class<?> defaultLayout,
        @DefaultValue("false") boolean includeMenuAnnotations,
        @DefaultValue("true") boolean httpStatuses,
        @DefaultValue("200") int maxHeldDocuments,
        @Nullable String publicOrigin,
        @DefaultValue("false") boolean trustUiListeners,
        @DefaultValue Store store,
        @DefaultValue Limits limits,
        @DefaultValue Execution executor) {

    TypedRouterProperties {
        atLeast(1, "loader-timeout", loaderTimeout);
        atLeast(0, "pending-delay", pendingDelay);
        atLeast(0, "pending-minimum", pendingMinimum);
        atLeast(0, "preload-stale-time", preloadStaleTime);
        atLeast(1, "max-loads-per-session", maxLoadsPerSession);
        atLeast(0, "max-preloads", maxPreloads);
        atLeast(0, "max-cached-results", maxCachedResults);
        atLeast(0, "max-kept-views", maxKeptViews);
        atLeast(0, "max-held-documents", maxHeldDocuments);
        if (defaultLayout != null
                && !(Component.class.isAssignableFrom(defaultLayout)
                        && RouterLayout.class.isAssignableFrom(defaultLayout))) {
            throw new IllegalArgumentException("typed-router.default-layout must name a component that implements"
                    + " RouterLayout, but is " + defaultLayout.getName());
        }
        if (publicOrigin != null) {
            // Throws now what would otherwise show only when the servlet starts.
            RouterSettings.defaults().withPublicOrigin(publicOrigin);
        }
    }

    /** Adds the default layout, if there is one. */
    @SuppressWarnings("unchecked") // The constructor has checked it.
    <L extends Component & RouterLayout> RouterSettings withDefaultLayout(RouterSettings settings) {
        return defaultLayout == null ? settings : settings.withDefaultLayout((Class<L>) defaultLayout);
    }

    enum StoreType {
        JDBC,
        MEMORY
    }

    enum Initialization {
        EMBEDDED,
        ALWAYS,
        NEVER
    }

    /**
     * Where saved views, column widths and values too large for a URL are kept.
     *
     * @param type In a table of the application's DataSource, or in memory for tests. If it is not set, there is no store.
     * @param initializeSchema When the table is made at start-up, if it is missing.
     */
    record Store(
            @Nullable StoreType type,
            @DefaultValue("embedded") Initialization initializeSchema) {}

    /**
     * How much a URL may hold.
     *
     * @param maxUrlLength Most characters in a URL, after percent-coding. Raise server.max-http-request-header-size
     *     along with it.
     * @param maxPairs Most pairs in a query.
     * @param maxListSize Most items in one List or Set.
     * @param maxStateLength Most characters in the state of one history entry.
     */
    record Limits(
            @DefaultValue("1700") int maxUrlLength,
            @DefaultValue("256") int maxPairs,
            @DefaultValue("200") int maxListSize,
            @DefaultValue("16384") int maxStateLength) {

        Limits {
            atLeast(1, "limits.max-url-length", maxUrlLength);
            atLeast(1, "limits.max-pairs", maxPairs);
            atLeast(1, "limits.max-list-size", maxListSize);
            atLeast(1, "limits.max-state-length", maxStateLength);
        }

        UrlLimits toUrlLimits() {
            return UrlLimits.defaults()
                    .withMaxUrlLength(maxUrlLength)
                    .withMaxPairs(maxPairs)
                    .withMaxListSize(maxListSize)
                    .withMaxStateLength(maxStateLength);
        }
    }

    /**
     * Where loaders and mutations run.
     *
     * @param beanName Name of the Executor bean that runs loaders and mutations. By default, the application's task
     *     executor.
     * @param poolSize Threads of the pool that is used if the application has not chosen or sized a task executor. If neither
     *     this nor max-tasks is set, each task gets a thread.
     * @param maxTasks Most loaders and mutations that run or wait at once, over all users. Further ones fail. If no executor is
     *     chosen and neither this nor pool-size is set, each kind of task has a limit of its own.
     */
    record Execution(
            @Nullable String beanName,
            @DefaultValue("32") int poolSize,
            @DefaultValue("1000") int maxTasks) {

        Execution {
            atLeast(1, "executor.pool-size", poolSize);
            atLeast(1, "executor.max-tasks", maxTasks);
        }
    }

    private static void atLeast(int least, String name, int value) {
        if (value < least) {
            throw tooSmall(name, String.valueOf(least), String.valueOf(value));
        }
    }

    private static void atLeast(int leastMillis, String name, Duration value) {
        if (value.compareTo(Duration.ofMillis(leastMillis)) < 0) {
            throw tooSmall(name, leastMillis + "ms", value.toMillis() + "ms");
        }
    }

    private static IllegalArgumentException tooSmall(String name, String least, String value) {
        return new IllegalArgumentException(
                "typed-router." + name + " must be at least " + least + ", but is " + value);
    }
}
