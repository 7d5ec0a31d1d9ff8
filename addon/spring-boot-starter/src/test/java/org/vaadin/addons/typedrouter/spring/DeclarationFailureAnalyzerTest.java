package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import jakarta.servlet.ServletException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

class DeclarationFailureAnalyzerTest {

    private final DeclarationFailureAnalyzer analyzer = new DeclarationFailureAnalyzer();

    @Test
    void itFindsTheMistakeAmongCausesAndSuppressedExceptions() {
        DeclarationException mistake = new DeclarationException("Filter.page: 100% wrong");
        Exception collected = new IllegalStateException("Several servlets failed");
        collected.addSuppressed(new ServletException(new RuntimeException(mistake)));

        var analysis = analyzer.analyze(new RuntimeException(collected));

        assertThat(analysis.getDescription()).contains("Filter.page: 100% wrong");
        assertThat(analysis.getCause()).isSameAs(mistake);
    }

    @Test
    void itLeavesOtherFailuresAloneEvenIfTheirCausesFormACircle() {
        Exception inner = new IllegalStateException();
        Exception outer = new RuntimeException(inner);
        inner.initCause(outer);

        assertThat(analyzer.analyze(outer)).isNull();
    }

    @ImportAutoConfiguration(TypedRouterAutoConfiguration.class)
    static class BadApp implements TypedRoutes {
        @Override
        public RouteTree routes() {
            return RouteTree.of(route("files/*/more", AutoConfigurationTest.View.class));
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void bootPrintsTheMistakeInPlaceOfAStackTrace(CapturedOutput output) {
        assertThatThrownBy(() -> SpringApplication.run(
                        BadApp.class, "--spring.main.banner-mode=off", "--spring.main.web-application-type=none"))
                .hasStackTraceContaining(DeclarationException.class.getName());

        assertThat(output.getAll())
                .containsSubsequence("APPLICATION FAILED TO START", "declared wrongly", "files/*/more")
                .doesNotContain("\tat ");
    }
}
