package apilist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** What is public is a promise for good. A module's {@code api.txt} lists it, and {@code released.txt} the part that may never go. */
public final class ApiList {

    private static final String ROOT = "org.vaadin.addons.typedrouter";

    private ApiList() {}

    public static void assertListed(Stream<String> lines) throws IOException {
        List<String> actual = lines.sorted().toList();
        Files.write(Path.of("target", "api.txt"), actual);
        List<String> promised = read("api.txt");

        assertThat(promised.stream().filter(line -> !actual.contains(line)))
                .as("what programs may use, and is gone")
                .isEmpty();
        assertThat(actual.stream().filter(line -> !promised.contains(line)))
                .as("what is new: hide it, or copy target/api.txt to src/test/resources")
                .isEmpty();
    }

    /**
     * A release appends its new lines to {@code released.txt}. The digest is that of the lines so far, so a member cannot go together with
     * its line in both lists.
     */
    public static void assertReleasedLinesStay(int count, String sha256) throws IOException, NoSuchAlgorithmException {
        List<String> released = read("released.txt");
        assertThat(released).as("the released lines").hasSizeGreaterThanOrEqualTo(count);
        byte[] text = String.join("\n", released.subList(0, count)).getBytes(StandardCharsets.UTF_8);
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)))
                .as("the digest of the released lines, which must never be edited")
                .isEqualTo(sha256);
        List<String> listed = read("api.txt");
        assertThat(released.stream().filter(line -> !listed.contains(line)))
                .as("what has been released, and is gone")
                .isEmpty();
    }

    private static List<String> read(String list) throws IOException {
        return Files.readAllLines(Path.of("src", "test", "resources", list));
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
