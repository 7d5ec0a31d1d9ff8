package docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Keeps the manual true: its Java is cut from code that the build compiles, and its links lead somewhere. */
class ManualTest {

    private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    private static final Pattern JAVA_BLOCK = Pattern.compile("```(?:java|kotlin)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    @TestFactory
    Stream<DynamicTest> everyExampleIsCompiledAndEveryLinkLeadsToAFile() throws IOException {
        List<String> sources = Stream.concat(
                        files(".java", "addon", "demo/src", "src/it").stream(), files(".kt", "src/it").stream())
                .map(file -> lines(read(file)))
                .toList();
        return files(".md", "README.md", "docs").stream()
                .map(page -> DynamicTest.dynamicTest(page.getFileName().toString(), () -> {
                    String text = read(page);
                    JAVA_BLOCK
                            .matcher(text)
                            .results()
                            .map(block -> lines(block.group(1)))
                            .forEach(
                                    example -> assertThat(sources.stream().anyMatch(source -> source.contains(example)))
                                            .as("some source file has%s", example)
                                            .isTrue());
                    LOCAL_LINK
                            .matcher(text)
                            .results()
                            .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                    .exists());
                }));
    }

    @Test
    void theTutorialHasEachFileOfItsProjectWhole() throws IOException {
        String tutorial = read(ROOT.resolve("docs/tutorial.md"));
        List<Path> project = new ArrayList<>(files(
                "",
                "src/it/tutorial/src/main/java",
                "src/it/tutorial/first-step/src/main/java",
                "src/it/tutorial/src/test/java"));
        project.add(ROOT.resolve("src/it/tutorial/pom.xml"));

        assertThat(project)
                .filteredOn(Files::isRegularFile)
                .hasSizeGreaterThan(1)
                .allSatisfy(file -> assertThat(tutorial).contains(file.getFileName() + "`", "\n" + read(file) + "```"));
    }

    @Test
    void eachMessageUnderTroubleshootingIsInTheSource() throws IOException {
        String source = files(
                        ".java",
                        "addon/core/src/main",
                        "addon/spring-boot-starter/src/main",
                        "addon/testkit/src/main",
                        "addon/processor/src/main")
                .stream()
                .map(file -> read(file).replaceAll("\"\\s*\\+\\s*\"", "").replace("\\\"", "\""))
                .collect(Collectors.joining());
        List<String> messages = Pattern.compile("(?m)^\\| `([^`]+)`")
                .matcher(read(ROOT.resolve("docs/troubleshooting.md")))
                .results()
                .map(row -> row.group(1))
                .toList();

        assertThat(messages)
                .isNotEmpty()
                .filteredOn(message -> !source.contains(message))
                .isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(read(ROOT.resolve("README.md")))
                .contains(files(".md", "docs").stream()
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    /** An example that is a nested class here is a top-level one for the reader, so {@code static} does not count. */
    private static String lines(String code) {
        return code.lines()
                .map(line -> line.strip().replace("static class ", "class "))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static List<Path> files(String suffix, String... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
                all.filter(file -> file.toString().endsWith(suffix)).forEach(files::add);
            }
        }
        return files;
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
