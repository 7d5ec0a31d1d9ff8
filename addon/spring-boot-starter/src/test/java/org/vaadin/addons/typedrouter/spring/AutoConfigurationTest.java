package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;
import static org.vaadin.addons.typedrouter.spring.Apps.APP;
import static org.vaadin.addons.typedrouter.spring.Apps.LOADER;
import static org.vaadin.addons.typedrouter.spring.Apps.decorated;
import static org.vaadin.addons.typedrouter.spring.Apps.settings;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinService;
import io.micrometer.observation.ObservationRegistry;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.url.SearchParams;

class AutoConfigurationTest {

    public static class View extends Div {}

    record Prices(Currency currency) implements Destination {}

    record Stock(String sku) {}

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = StockValidator.class)
    @interface Stocked {
        String message() default "{shop.stocked}";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    record StockValidator(Stock stock) implements ConstraintValidator<Stocked, Optional<String>> {
        @Override
        public boolean isValid(Optional<String> sku, ConstraintValidatorContext context) {
            return sku.map(stock.sku()::equals).orElse(true);
        }
    }

    record Wanted(@Stocked Optional<String> sku) {}

    record CurrencyCodec(String prefix) implements UrlCodec<Currency> {
        @Override
        public Class<Currency> type() {
            return Currency.class;
        }

        @Override
        public Currency parse(String text) {
            return Currency.getInstance(text.substring(prefix.length()));
        }

        @Override
        public String format(Currency value) {
            return prefix + value.getCurrencyCode();
        }

        @Override
        public String expected(Locale locale) {
            return "a currency";
        }
    }

    private static final TypedRoutes ROUTES = () -> RouteTree.of(route("prices/:currency", Prices.class, View.class));
    private static final Prices EUROS = new Prices(Currency.getInstance("EUR"));

    @Test
    void bootFindsIt() {
        assertThat(ImportCandidates.load(AutoConfiguration.class, null))
                .contains(TypedRouterAutoConfiguration.class.getName());
    }

    @Test
    void itBacksOffWithoutVaadin() {
        APP.withClassLoader(new FilteredClassLoader(VaadinService.class))
                .run(context -> assertThat(context).doesNotHaveBean(SchemaSettings.class));
    }

    @Test
    void securityAndMicrometerAreOptional() {
        APP.withClassLoader(new FilteredClassLoader(SecurityContextHolderStrategy.class, ObservationRegistry.class))
                .run(context -> {
                    assertThat(settings(context).listeners()).isEmpty();
                    assertThat(settings(context).taskDecorators())
                            .singleElement()
                            .isInstanceOf(LocaleDecorator.class);
                });
    }

    @Test
    void springMvcIsOptional() {
        WebApplicationContextRunner web = new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(TypedRouterAutoConfiguration.class));
        web.run(context -> assertThat(context).hasSingleBean(SearchArguments.class));
        web.withClassLoader(new FilteredClassLoader("org.springframework.web.servlet"))
                .run(context -> assertThat(context)
                        .hasSingleBean(SchemaSettings.class)
                        .doesNotHaveBean(SearchArguments.class)
                        .doesNotHaveBean(RewrittenPages.class));
    }

    @Test
    void theApplicationsOwnBeansTakeThePlaceOfTheStarters() {
        RouteUrls urls = RouteUrls.of();
        TaskDecorator security = new Named("security", new ArrayList<>());
        APP.withBean(RouteUrls.class, () -> urls)
                .withBean(SchemaSettings.class, SchemaSettings::defaults)
                .withBean("typedRouterSecurityContext", TaskDecorator.class, () -> security)
                .run(context -> {
                    assertThat(context).getBean(RouteUrls.class).isSameAs(urls);
                    assertThat(settings(context).schemas()).isSameAs(SchemaSettings.defaults());
                    assertThat(settings(context).taskDecorators())
                            .contains(security)
                            .doesNotHaveAnyElementsOfTypes(SecurityDecorator.class);
                });
    }

    @Test
    void constraintValidatorsAreInjectedAndMessagesComeFromTheMessageSource() {
        APP.withBean(Stock.class, "lamp")
                .withPropertyValues("spring.messages.fallback-to-system-locale=false")
                .run(context -> {
                    SearchSchema<Wanted> schema =
                            SearchSchema.of(Wanted.class, settings(context).schemas());

                    assertThat(messages(schema, "sku=lamp", Locale.GERMAN)).isEmpty();
                    assertThat(messages(schema, "sku=desk", Locale.GERMAN)).containsExactly("ist nicht auf Lager");
                    assertThat(messages(schema, "sku=desk", Locale.ENGLISH)).containsExactly("is not stocked");
                });
    }

    private static List<String> messages(SearchSchema<?> schema, String query, Locale locale) {
        return schema.parse(SearchParams.parse(query), locale).violations().stream()
                .map(UrlViolation::message)
                .toList();
    }

    @Configuration(proxyBeanMethods = false)
    static class TwoCodecs {
        @Bean
        @Order(2)
        UrlCodec<Currency> second() {
            return new CurrencyCodec("second-");
        }

        @Bean
        @Order(1)
        UrlCodec<Currency> first() {
            return new CurrencyCodec("first-");
        }
    }

    @Test
    void routeUrlsUseTheFirstCodecBeanOfAType() {
        APP.withUserConfiguration(TwoCodecs.class)
                .withBean(TypedRoutes.class, () -> ROUTES)
                .run(context -> assertThat(context.getBean(RouteUrls.class).urlOf(EUROS))
                        .hasToString("/prices/first-EUR"));
    }

    @Test
    void routeUrlsUseTheCodecsOfTheApplicationsConfigurers() {
        RouterConfigurer own =
                settings -> settings.withSchemas(settings.schemas().withCodec(new CurrencyCodec("own-")));
        APP.withUserConfiguration(TwoCodecs.class)
                .withBean(TypedRoutes.class, () -> ROUTES)
                .withBean("own", RouterConfigurer.class, () -> own)
                .run(context -> assertThat(context.getBean(RouteUrls.class).urlOf(EUROS))
                        .hasToString("/prices/own-EUR"));
    }

    @Test
    void aBadDeclarationStopsEvenALazyApplication() {
        APP.withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .withBean(TypedRoutes.class, () -> ROUTES)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(DeclarationException.class)
                        .hasMessageContaining("Prices.currency"));
    }

    record Analytics(RouteUrls urls) implements NavigationListener {
        @Override
        public void navigated(NavigationReport report) {}
    }

    @Test
    void listenerBeansAreAddedAndMayNeedRouteUrls() {
        APP.withBean(Analytics.class)
                .run(context ->
                        assertThat(settings(context).listeners()).containsExactly(context.getBean(Analytics.class)));
    }

    record Named(String name, List<String> log) implements TaskDecorator {
        @Override
        public <T> Callable<T> decorate(Task task, Callable<T> work) {
            return () -> {
                log.add(name);
                return work.call();
            };
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class TwoDecorators {
        final List<String> log = new ArrayList<>();

        @Bean
        @Order(2)
        TaskDecorator inner() {
            return new Named("inner", log);
        }

        @Bean
        @Order(1)
        TaskDecorator outer() {
            return new Named("outer", log);
        }
    }

    @Test
    void theFirstDecoratorBeanIsOutermost() {
        APP.withUserConfiguration(TwoDecorators.class).run(context -> {
            List<String> log = context.getBean(TwoDecorators.class).log;

            decorated(context, LOADER, () -> log.add("work")).call();

            assertThat(log).containsExactly("outer", "inner", "work");
        });
    }
}
