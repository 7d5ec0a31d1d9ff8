package org.vaadin.addons.typedrouter;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.testkit.CodecAssertions;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;
import org.vaadin.addons.typedrouter.testkit.RouterAssertions;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

/** What is public is a promise for good. {@code api.txt} lists it: a line may be added there, and never removed. */
class ApiTest {

    private static final String ROOT = "org.vaadin.addons.typedrouter";

    @Test
    void thePublicApiIsWhatItsListSays() throws IOException {
        Stream<Class<?>> core = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(ROOT).stream()
                        .filter(ArchitectureTest::mayBeExposed)
                        .map(JavaClass::reflect);
        List<String> actual = Stream.concat(
                        core,
                        Stream.of(
                                CodecAssertions.class,
                                MemoryHistory.class,
                                RouterAssertions.class,
                                RouterBrowser.class))
                .flatMap(ApiTest::linesOf)
                .sorted()
                .toList();
        Files.write(Path.of("target", "api.txt"), actual);
        List<String> promised = Files.readAllLines(Path.of("src", "test", "resources", "api.txt"));

        assertThat(promised.stream().filter(line -> !actual.contains(line)))
                .as("what programs may use, and is gone")
                .isEmpty();
        assertThat(actual.stream().filter(line -> !promised.contains(line)))
                .as("what is new: hide it, or copy target/api.txt to src/test/resources")
                .isEmpty();
    }

    private static Stream<String> linesOf(Class<?> type) {
        Stream<String> parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(parent -> "is a " + parent.getTypeName());
        Stream<String> code = Stream.<Executable>concat(
                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(Executable::toGenericString);
        Stream<String> fields = Stream.of(type.getFields())
                .filter(field -> field.getDeclaringClass() == type)
                .map(Field::toGenericString);
        return Stream.of(Stream.of(type.toGenericString()), parents, code, fields)
                .flatMap(lines -> lines)
                .map(line -> type.getName().substring(ROOT.length() + 1) + ": "
                        + line.replace(type.getName() + ".", "")
                                .replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", "")
                                .replaceFirst("^public ", ""));
    }
}
