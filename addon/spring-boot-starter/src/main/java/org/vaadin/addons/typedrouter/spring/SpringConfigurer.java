package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.router.ListenerPriority;
import java.util.concurrent.Executor;
import org.springframework.beans.factory.ObjectProvider;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;

/** Puts the properties and beans in the settings. It goes first, so the application's configurers have the last word. */
@ListenerPriority(Integer.MAX_VALUE)
final class SpringConfigurer implements RouterConfigurer {

    private static final long serialVersionUID = 1L;

    private final TypedRouterProperties properties;
    private final SchemaSettings schemas;
    private final Executor executor;
    private final ObjectProvider<NavigationListener> listeners;
    private final ObjectProvider<TaskDecorator> decorators;
    private final ObjectProvider<Sitemap> sitemap;
    private final RememberedState remembered;

    SpringConfigurer(
            TypedRouterProperties properties,
            SchemaSettings schemas,
            Executor executor,
            ObjectProvider<NavigationListener> listeners,
            ObjectProvider<TaskDecorator> decorators,
            ObjectProvider<Sitemap> sitemap,
            RememberedState remembered) {
        this.remembered = remembered;
        this.sitemap = sitemap;
        this.properties = properties;
        this.schemas = schemas;
        this.executor = executor;
        this.listeners = listeners;
        this.decorators = decorators;
    }

    @Override
    public RouterSettings configure(RouterSettings settings) {
        RouterSettings next = properties
                .withDefaultLayout(settings)
                .withSchemas(schemas)
                .withExecutor(executor)
                .withLoaderTimeout(properties.loaderTimeout())
                .withPendingDelay(properties.pendingDelay())
                .withPendingMinimum(properties.pendingMinimum())
                .withPreloadStaleTime(properties.preloadStaleTime())
                .withPreloadOnIntent(properties.preloadOnIntent())
                .withMaxLoadsPerSession(properties.maxLoadsPerSession())
                .withMaxPreloads(properties.maxPreloads())
                .withMaxCachedResults(properties.maxCachedResults())
                .withMaxKeptViews(properties.maxKeptViews())
                .withScrollAndFocusEverywhere(properties.scrollAndFocusEverywhere())
                .withIncludeMenuAnnotations(properties.includeMenuAnnotations())
                .withHttpStatuses(properties.httpStatuses())
                .withMaxHeldDocuments(properties.maxHeldDocuments());
        String origin = properties.publicOrigin();
        next = origin == null ? next : next.withPublicOrigin(origin);
        next = properties.trustUiListeners() ? next.withDocumentChecks() : next;
        Sitemap pages = sitemap.getIfAvailable();
        next = pages == null ? next : next.withSitemap(pages);
        for (NavigationListener listener : listeners.orderedStream().toList()) {
            next = next.withListener(listener);
        }
        for (TaskDecorator decorator : Beans.lastToFirst(decorators)) {
            next = next.withTaskDecorator(decorator);
        }
        return remembered.addTo(next);
    }
}
