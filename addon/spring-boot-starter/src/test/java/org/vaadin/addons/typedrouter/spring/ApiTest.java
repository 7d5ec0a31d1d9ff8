package org.vaadin.addons.typedrouter.spring;

import apilist.ApiList;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ClassUtils;

/** The starter's API: its public classes, the beans that it offers, and its properties with their types and defaults. */
class ApiTest {

    @Test
    void whatHasBeenReleasedIsStillListed() throws Exception {
        ApiList.assertReleasedLinesStay(33, "033dfb1f6c5002059183be8bd998ffd9b79edf7fdbb6667da6a989e764fa7a54");
    }

    @Test
    void thePublicApiIsWhatItsListSays() throws IOException {
        Stream<String> types = publicTypes().flatMap(ApiList::linesOf);
        Stream<String> beans = Stream.concat(
                        Stream.of(TypedRouterAutoConfiguration.class),
                        Stream.of(TypedRouterAutoConfiguration.class.getDeclaredClasses()))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Bean.class)
                        && Modifier.isPublic(method.getReturnType().getModifiers()))
                .map(method -> "bean " + method.getName() + ": "
                        + method.getReturnType().getSimpleName());

        ApiList.assertListed(Stream.of(types, beans, properties("typed-router", TypedRouterProperties.class))
                .flatMap(lines -> lines));
    }

    private static Stream<Class<?>> publicTypes() throws IOException {
        String name = ApiTest.class.getPackageName();
        try (Stream<Path> files = Files.list(Path.of("target/classes", name.replace('.', '/')))) {
            return files
                    .filter(file -> file.toString().endsWith(".class"))
                    .map(file -> name + "." + file.getFileName().toString().replace(".class", ""))
                    .toList()
                    .stream()
                    .<Class<?>>map(type -> ClassUtils.resolveClassName(type, null))
                    .filter(type -> Modifier.isPublic(type.getModifiers()));
        }
    }

    private static Stream<String> properties(String prefix, Class<?> record) {
        return Stream.of(record.getDeclaredConstructors()[0].getParameters()).flatMap(parameter -> {
            String name = prefix + "." + DataObjectPropertyName.toDashedForm(parameter.getName());
            DefaultValue preset = parameter.getAnnotation(DefaultValue.class);
            return parameter.getType().isRecord()
                    ? properties(name, parameter.getType())
                    : Stream.of("property " + name + ": " + parameter.getType().getSimpleName()
                            + (preset == null ? "" : " = " + preset.value()[0]));
        });
    }
}
