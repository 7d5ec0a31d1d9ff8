package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

class MissingProcessorTest {

    @Test
    void anAnnotatedViewWithNoGeneratedRouteStopsTheStartWithTheRemedy() {
        Apps.APP
                .withInitializer(context -> AutoConfigurationPackages.register(
                        (BeanDefinitionRegistry) context.getBeanFactory(), "unprocessed"))
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(DeclarationException.class)
                        .hasMessageContainingAll(
                                "unprocessed.ForgottenView has @TypedRoute", "annotationProcessorPaths", "JDK 23"));
    }
}
