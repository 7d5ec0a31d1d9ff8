package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.proxies;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import aotapp.AotApp;
import com.jayway.jsonpath.JsonPath;
import com.vaadin.flow.component.internal.UIInternals;
import com.vaadin.flow.server.RouteRegistry;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.ClassNameGenerator;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.javapoet.ClassName;
import org.vaadin.addons.typedrouter.schema.FreeTextCodec;

/** Runs Spring's own AOT generator, which finds the starter's parts as it would in a build. */
class AotTest {

    private static final InMemoryGeneratedFiles FILES = new InMemoryGeneratedFiles();
    private static RuntimeHints hints;
    private static List<String> beans;

    @BeforeAll
    static void generate() {
        try (GenericApplicationContext app = new GenericApplicationContext()) {
            app.registerBean(AotApp.class);
            DefaultGenerationContext generation =
                    new DefaultGenerationContext(new ClassNameGenerator(ClassName.get(AotApp.class)), FILES);
            new ApplicationContextAotGenerator().processAheadOfTime(app, generation);
            generation.writeGeneratedContent();
            hints = generation.getRuntimeHints();
            beans = List.of(app.getBeanDefinitionNames());
        }
    }

    @Test
    void theScriptTheMessagesAndFlowsInternalsAreThere() {
        assertThat(hints)
                .matches(resource().forResource("META-INF/resources/VAADIN/typed-router.js"))
                .matches(resource().forBundle("org.vaadin.addons.typedrouter.schema.messages"))
                .matches(reflection().onField(UIInternals.class, "routerTargetChain"))
                .matches(proxies().forInterfaces(RouteRegistry.class));
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                AotApp.Product.class,
                AotApp.Sku.class,
                AotApp.Filter.class,
                AotApp.Paging.class,
                AotApp.OnlyInAView.class
            })
    void aRecordCanBeMadeReadAndValidated(Class<?> record) throws NoSuchFieldException {
        RecordComponent component = record.getRecordComponents()[0];

        assertThat(hints)
                .matches(reflection()
                        .onConstructor(record.getDeclaredConstructors()[0])
                        .invoke())
                .matches(reflection().onMethod(component.getAccessor()).invoke())
                .matches(reflection().onField(record.getDeclaredField(component.getName())));
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                AotApp.ProductLoader.class,
                AotApp.Guard.class,
                AotApp.ProductView.class,
                AotApp.EvenValidator.class,
                FreeTextCodec.class
            })
    void whatALazyRouteNamesCanBeMade(Class<?> type) throws NoSuchMethodException {
        assertThat(hints)
                .matches(reflection().onConstructor(type.getConstructor()).invoke());
    }

    @Test
    void enumsAndMethodReferencesCanBeRead() throws Exception {
        assertThat(hints)
                .matches(reflection().onMethod(AotApp.Sort.class, "values").invoke())
                .matches(reflection()
                        .onMethod(AotApp.ProductView.class.getDeclaredMethod(
                                "$deserializeLambda$", SerializedLambda.class))
                        .invoke());
        String file = FILES.getGeneratedFiles(GeneratedFiles.Kind.RESOURCE).keySet().stream()
                .filter(name -> name.endsWith("serialization-config.json"))
                .findFirst()
                .orElseThrow();

        assertThat(JsonPath.<List<String>>read(
                        FILES.getGeneratedFileContent(GeneratedFiles.Kind.RESOURCE, file),
                        "$.lambdaCapturingTypes[*].name"))
                .containsExactly(AotApp.ProductView.class.getName());
    }

    @Test
    void onlyAClassWithInjectedFieldsBecomesABean() {
        assertThat(beans).contains(AotApp.ProductLoader.class.getName()).doesNotContain(AotApp.Guard.class.getName());
    }
}
