package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.server.VaadinService;
import io.micrometer.observation.ObservationRegistry;
import jakarta.validation.Validator;
import javax.sql.DataSource;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.WebInvocationPrivilegeEvaluator;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.vaadin.addons.typedrouter.flow.SitemapFilter;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.route.internal.TableAccess;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.store.OwnerResolver;
import org.vaadin.addons.typedrouter.store.StateStore;

/**
 * Connects the router to the application's properties, validator, codecs, listeners, task executor, security context
 * and observation registry. It is public so that it can be excluded or ordered against.
 */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.actuate.autoconfigure.observation.ObservationAutoConfiguration",
            "org.springframework.boot.micrometer.observation.autoconfigure.ObservationAutoConfiguration"
        })
@ConditionalOnClass(VaadinService.class)
@EnableConfigurationProperties(TypedRouterProperties.class)
public final class TypedRouterAutoConfiguration {

    private static final int CONTEXT_ORDER = Ordered.HIGHEST_PRECEDENCE + 100;
    private static final int OBSERVATION_ORDER = CONTEXT_ORDER + 100;

    TypedRouterAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    SchemaSettings typedRouterSchemaSettings(
            TypedRouterProperties properties, ObjectProvider<Validator> validator, ObjectProvider<UrlCodec<?>> codecs) {
        SchemaSettings settings =
                SchemaSettings.defaults().withLimits(properties.limits().toUrlLimits());
        Validator found = validator.getIfAvailable();
        if (found != null) {
            settings = settings.withValidator(found);
        }
        for (UrlCodec<?> codec : Beans.lastToFirst(codecs)) {
            settings = settings.withCodec(codec);
        }
        return settings;
    }

    @Bean
    LoaderThreads typedRouterLoaderThreads(
            TypedRouterProperties properties, ConfigurableListableBeanFactory beans, Environment environment) {
        return new LoaderThreads(properties.executor(), beans, environment);
    }

    @Bean
    GracefulMutations typedRouterGracefulMutations(ApplicationContext context) {
        return new GracefulMutations(context);
    }

    @Bean
    SpringConfigurer typedRouterConfigurer(
            TypedRouterProperties properties,
            SchemaSettings schemas,
            LoaderThreads threads,
            ObjectProvider<NavigationListener> listeners,
            ObjectProvider<TaskDecorator> decorators,
            ObjectProvider<Sitemap> sitemap,
            ObjectProvider<StateStore> store,
            ObjectProvider<OwnerResolver> owners) {
        return new SpringConfigurer(
                properties,
                schemas,
                threads.executor(),
                listeners,
                decorators,
                sitemap,
                new RememberedState(store, owners));
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnProperty("typed-router.store.type")
    StateStore typedRouterStore(TypedRouterProperties properties, ObjectProvider<DataSource> database) {
        return RememberedState.storeOf(properties.store(), database);
    }

    // Never lazy: reading the trees is what stops a bad declaration even if Vaadin's servlet starts on first use.
    @Bean
    @Lazy(false)
    @ConditionalOnMissingBean
    RouteUrls typedRouterUrls(
            TypedRouterProperties properties, SchemaSettings schemas, ConfigurableListableBeanFactory beans) {
        return DeclaredRoutes.read(
                properties.withDefaultLayout(RouterSettings.defaults().withSchemas(schemas)), beans);
    }

    @Bean
    @Order(CONTEXT_ORDER)
    @ConditionalOnMissingBean(name = "typedRouterLocaleContext")
    TaskDecorator typedRouterLocaleContext() {
        return new LocaleDecorator();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(SecurityContextHolderStrategy.class)
    static class Security {

        @Bean
        @Order(CONTEXT_ORDER)
        @ConditionalOnMissingBean(name = "typedRouterSecurityContext")
        TaskDecorator typedRouterSecurityContext(ObjectProvider<SecurityContextHolderStrategy> strategy) {
            return new SecurityDecorator(strategy.getIfUnique());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Servlets {

        @Bean
        SitemapInitializer typedRouterSitemapFilter() {
            return SitemapFilter::addTo;
        }

        /** Keeps the bean out of the starter's API, which has the beans of public types. */
        interface SitemapInitializer extends ServletContextInitializer {}
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(WebMvcConfigurer.class)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Mvc {

        @Bean
        SearchArguments typedRouterSearchArguments(ObjectProvider<RouteUrls> urls) {
            return new SearchArguments(() -> TableAccess.of(urls.getObject()).settings());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({WebInvocationPrivilegeEvaluator.class, HandlerMapping.class})
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class WebSecurity {

        @Bean
        SecurityRules typedRouterSecurityRules(
                ObjectProvider<SecurityContextHolderStrategy> strategy,
                ObjectProvider<SecurityFilterChain> chains,
                ObjectProvider<WebInvocationPrivilegeEvaluator> evaluator) {
            return new SecurityRules(strategy, chains, evaluator);
        }

        @Bean
        RewrittenPages typedRouterRewrittenPages(ObjectProvider<RouteUrls> urls, ListableBeanFactory beans) {
            return new RewrittenPages(urls, new VaadinRequests(beans));
        }

        @Bean
        LoginMarkerFilter typedRouterLoginMarkerFilter(ListableBeanFactory beans) {
            return new LoginMarkerFilter(new VaadinRequests(beans));
        }

        @Bean
        RoutedPathFilter typedRouterRoutedPathFilter(RewrittenPages pages, SecurityRules rules) {
            return new RoutedPathFilter(pages, rules);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({LogoutSuccessEvent.class, RequestContextHolder.class})
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Logouts {

        @Bean
        DraftsAtLogout typedRouterDraftsAtLogout() {
            return new DraftsAtLogout();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ObservationRegistry.class)
    @ConditionalOnBean(ObservationRegistry.class)
    static class Observations {

        @Bean
        @ConditionalOnMissingBean(name = "typedRouterNavigationObserver")
        NavigationListener typedRouterNavigationObserver(ObservationRegistry registry) {
            return new NavigationObserver(registry);
        }

        @Bean
        @Order(OBSERVATION_ORDER)
        @ConditionalOnMissingBean(name = "typedRouterTaskObserver")
        TaskDecorator typedRouterTaskObserver(ObservationRegistry registry) {
            return new TaskObserver(registry);
        }
    }
}
