package apilist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What is public is a promise for good. A module's {@code api.txt} lists it: a line may be added, and never removed. */
public final class ApiList {

    private static final String ROOT = "org.vaadin.addons.typedrouter";

    private ApiList() {}

    public static void assertListed(Stream<String> lines) throws IOException {
        List<String> actual = lines.sorted().toList();
        Files.write(Path.of("target", "api.txt"), actual);
        List<String> promised = Files.readAllLines(Path.of("src", "test", "resources", "api.txt"));

        assertThat(promised.stream().filter(line -> !actual.contains(line)))
                .as("what programs may use, and is gone")
                .isEmpty();
        assertThat(actual.stream().filter(line -> !promised.contains(line)))
                .as("what is new: hide it, or copy target/api.txt to src/test/resources")
                .isEmpty();
    }

    public static Stream<String> linesOf(Class<?> type) {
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
