package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.vaadin.addons.typedrouter.spring.Apps.APP;
import static org.vaadin.addons.typedrouter.spring.Apps.LOADER;
import static org.vaadin.addons.typedrouter.spring.Apps.MUTATION;
import static org.vaadin.addons.typedrouter.spring.Apps.decorated;
import static org.vaadin.addons.typedrouter.spring.Apps.settings;

import com.vaadin.flow.router.NotFoundException;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.NavigationReport.Outcome;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.url.AppUrl;

class ObservationsTest {

    private final SimpleMeterRegistry meters = new SimpleMeterRegistry();
    private final ObservationRegistry registry = ObservationRegistry.create();
    private final ApplicationContextRunner app = APP.withBean(ObservationRegistry.class, () -> {
        registry.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
        return registry;
    });

    @Test
    void nothingIsObservedWithoutARegistry() {
        APP.run(context -> {
            assertThat(settings(context).listeners()).isEmpty();
            assertThat(settings(context).taskDecorators()).doesNotHaveAnyElementsOfTypes(TaskObserver.class);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "/products/:id, SHOWN, /products/:id, shown, none",
        "/products/:id, FAILED, /products/:id, failed, IllegalStateException",
        "/admin, DENIED, /admin, denied, none",
        ", NOT_FOUND, none, not_found, none"
    })
    void aNavigationIsTaggedByPatternAndOutcomeAlone(
            String pattern, Outcome outcome, String routeTag, String outcomeTag, String errorTag) {
        NavigationReport report = mock(NavigationReport.class);
        when(report.url()).thenReturn(AppUrl.parse("/products/42?q=secret"));
        when(report.pattern()).thenReturn(Optional.ofNullable(pattern));
        when(report.outcome()).thenReturn(outcome);
        when(report.error()).thenReturn(Optional.of(new IllegalStateException()));

        app.run(context -> settings(context).listeners().get(0).started().navigated(report));

        assertThat(tags("typedrouter.navigation"))
                .isEqualTo(Map.of("route", routeTag, "outcome", outcomeTag, "error", errorTag));
    }

    @Test
    void aLoaderIsAChildOfTheRequestAndCurrentWhileItRuns() {
        app.run(context -> {
            Observation request = Observation.start("request", registry);
            Callable<Observation> loader =
                    request.scoped(() -> decorated(context, LOADER, registry::getCurrentObservation));

            assertThat(loader.call().getContextView().getParentObservation()).isSameAs(request);
            assertThat(registry.getCurrentObservation()).isNull();
        });

        assertThat(tags("typedrouter.loader"))
                .isEqualTo(Map.of(
                        "route",
                        "/products/:id",
                        "loader",
                        Apps.class.getName(),
                        "outcome",
                        "success",
                        "error",
                        "none"));
    }

    @Test
    void aTaskThatIsRefusedIsCounted() {
        app.run(context -> settings(context).taskDecorators().forEach(decorator -> decorator.rejected(MUTATION)));
        assertThat(tags("typedrouter.mutation"))
                .isEqualTo(Map.of("route", "/cart", "outcome", "rejected", "error", "none"));
    }

    static Stream<Arguments> endings() {
        return Stream.of(
                Arguments.of(Redirect.to("/login"), "redirect", "none"),
                Arguments.of(new NotFoundException(), "not_found", "none"),
                Arguments.of(new InterruptedException(), "cancelled", "none"),
                Arguments.of(new IllegalStateException(new InterruptedException()), "cancelled", "none"),
                Arguments.of(new IllegalStateException(), "failed", "IllegalStateException"));
    }

    @ParameterizedTest
    @MethodSource("endings")
    void onlyAFailureCountsAsAnError(Exception thrown, String outcome, String error) {
        app.run(context -> assertThatThrownBy(decorated(context, MUTATION, () -> {
                    throw thrown;
                })::call)
                .isSameAs(thrown));

        assertThat(tags("typedrouter.mutation"))
                .isEqualTo(Map.of("route", "/cart", "outcome", outcome, "error", error));
    }

    @Test
    void aLoaderThatRunsOnAfterItIsCancelledCountsAsCancelled() {
        app.run(context -> decorated(context, Apps.CANCELLED, () -> "late").call());
        assertThat(tags("typedrouter.loader")).containsEntry("outcome", "cancelled");
    }

    private Map<String, String> tags(String timer) {
        return meters.get(timer).timer().getId().getTags().stream()
                .collect(Collectors.toMap(Tag::getKey, Tag::getValue));
    }
}
