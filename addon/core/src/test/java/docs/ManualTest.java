package docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Keeps the manual true: its Java is cut from code that the build compiles, and its links lead somewhere. */
class ManualTest {

    private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^ *```(?:java|kotlin)\n(.*?)^ *```");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");
    private static final Pattern LITERAL_OR_COMMENT =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])'|//.*");

    /** A test of the demo may name its application, routes and destinations, as a reader's test names their own. */
    private static final Pattern DEMO_HELPER = Pattern.compile(
            "import (?:static )?org\\.vaadin\\.addons\\.typedrouter\\.demo\\.(?!DemoApplication;|ShopRoutes;|Pages\\.)");

    /** The {@code docs} packages, and the projects whose examples need a build of their own. */
    private static final String[] HOMES = {
        "addon/core/src/test/java/docs",
        "addon/spring-boot-starter/src/test/java/docs",
        "addon/testkit/src/test/java/docs",
        "demo/src/test/java/docs",
        "src/it/boot4/src/test/java/docs",
        "src/it/bundle/src/main/java/lab/embedded",
        "src/it/kotlin/src/main",
        "src/it/tutorial/first-step/src",
        "src/it/tutorial/src"
    };

    @TestFactory
    Stream<DynamicTest> everyExampleIsCompiledExactlyAsPrinted() throws IOException {
        List<String> sources = Stream.concat(files(".java", HOMES).stream(), files(".kt", HOMES).stream())
                .map(ManualTest::read)
                .filter(source -> !DEMO_HELPER.matcher(source).find())
                .toList();
        return forEachPage(page -> assertThat(examples(page))
                .as("examples that no source file has")
                .filteredOn(example -> sources.stream().noneMatch(source -> has(source, example)))
                .isEmpty());
    }

    @TestFactory
    Stream<DynamicTest> everyExampleIsWhole() throws IOException {
        return forEachPage(page -> assertThat(examples(page))
                .filteredOn(example -> !isWhole(example))
                .isEmpty());
    }

    @TestFactory
    Stream<DynamicTest> everyLinkLeadsToAFileAndItsHeading() throws IOException {
        return forEachPage(page -> LOCAL_LINK.matcher(read(page)).results().forEach(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
            }
        }));
    }

    @Test
    void anExampleMayDifferFromItsSourceOnlyInCommonIndentation() {
        String source = "class A {\n    static class B {\n        int c;\n\n        int d;\n    }\n}\n";

        assertThat(has(source, "static class B {\n    int c;\n\n    int d;\n}\n"))
                .isTrue();
        assertThat(has(source, "class B {\n    int c;\n\n    int d;\n}\n")).isFalse();
        assertThat(has(source, "static class B {\nint c;\n\nint d;\n}\n")).isFalse();
        assertThat(has(source, "int c;\nint d;\n")).isFalse();
    }

    @Test
    void aFragmentOrAClassThatOnlyCompilesInsideAnotherIsNotWhole() {
        assertThat(List.of("class A {\n", ".title(\"a\");\n", "route(\"a\"),\n", "public static class A {}\n"))
                .noneMatch(ManualTest::isWhole);
        assertThat(isWhole("add(\"(\"); // )\n")).isTrue();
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
    void theReadmeLeadsToTheIndexWhichListsEveryPage() throws IOException {
        Path index = ROOT.resolve("docs/README.md");

        assertThat(read(ROOT.resolve("README.md"))).contains("(docs/README.md)");
        assertThat(read(index))
                .contains(files(".md", "docs").stream()
                        .filter(page -> !page.equals(index))
                        .map(page -> "(" + page.getFileName() + ")")
                        .toList());
    }

    private static Stream<DynamicTest> forEachPage(Consumer<Path> check) throws IOException {
        return files(".md", "README.md", "CONTRIBUTING.md", "docs", "src/assembly").stream()
                .map(page -> DynamicTest.dynamicTest(ROOT.relativize(page).toString(), () -> check.accept(page)));
    }

    /** Returns the examples without the indentation that a list around them adds. */
    private static List<String> examples(Path page) {
        return EXAMPLE.matcher(read(page))
                .results()
                .map(block -> block.group(1).stripTrailing().stripIndent() + "\n")
                .toList();
    }

    /** Tells whether the source has these very lines, all indented by the same number of further spaces. */
    private static boolean has(String source, String example) {
        return IntStream.rangeClosed(0, 16)
                .mapToObj(depth -> example.replaceAll("(?m)^(?=.)", " ".repeat(depth)))
                .anyMatch(lines -> ("\n" + source).contains("\n" + lines));
    }

    /** Tells whether an example closes what it opens, and is neither a part of a statement nor a nested class. */
    private static boolean isWhole(String example) {
        String code = LITERAL_OR_COMMENT.matcher(example).replaceAll("");
        return count(code, "({") == count(code, ")}")
                && !code.startsWith(".")
                && !code.stripTrailing().endsWith(",")
                && code.lines().noneMatch(line -> line.matches("(\\w+ )?static (final )?class .*"));
    }

    private static long count(String code, String characters) {
        return code.chars().filter(each -> characters.indexOf(each) >= 0).count();
    }

    /** Returns the fragments that GitHub gives to a page's headings. */
    private static List<String> anchors(Path page) {
        return HEADING.matcher(read(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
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
