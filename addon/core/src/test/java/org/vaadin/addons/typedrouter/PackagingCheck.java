package org.vaadin.addons.typedrouter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Inspects the zip for the Vaadin Directory and the jars in it. The {@code directory} profile runs it. */
class PackagingCheck {

    private static final String VERSION = System.getProperty("packaged.version");
    private static final String NAME = "typed-router-" + VERSION;
    private static final String ROOT = "org/vaadin/addons/typedrouter/";
    private static final String MANIFEST = "META-INF/MANIFEST.MF";

    private static Map<String, byte[]> zip;
    private static Map<String, byte[]> jar;

    @BeforeAll
    static void unpack() throws IOException {
        zip = files(Files.readAllBytes(Path.of("target", NAME + ".zip")));
        jar = files(zip.get(NAME + ".jar"));
    }

    @Test
    void everyLinkOfTheReadmeAndTheManualLeadsToAFileInTheZip() {
        List<String> targets = zip.keySet().stream()
                .filter(name -> name.endsWith(".md"))
                .flatMap(name -> Pattern.compile("]\\((?!https?:)([^)#]+)")
                        .matcher(new String(zip.get(name), StandardCharsets.UTF_8))
                        .results()
                        .map(link -> URI.create(name).resolve(link.group(1)).toString()))
                .toList();
        assertThat(targets).contains("docs/setup.md").isSubsetOf(zip.keySet());
    }

    @Test
    void theZipHoldsWhatTheDirectoryAsksForAndTheManual() {
        assertThat(zip.keySet())
                .filteredOn(name -> !name.startsWith("docs/"))
                .containsExactlyInAnyOrder(
                        MANIFEST, NAME + ".jar", NAME + "-sources.jar", NAME + "-javadoc.jar", "README.md", "LICENSE");
    }

    @Test
    void theZipsManifestDescribesTheAddOn() throws IOException {
        assertThat(manifest(zip))
                .containsEntry("Vaadin-Package-Version", "1")
                .containsEntry("Vaadin-Addon", NAME + ".jar")
                .containsEntry("Vaadin-Addon-Name", "Typed Router for Vaadin")
                .containsEntry("Vaadin-Addon-License", "Apache-2.0")
                .containsEntry("Implementation-Title", "Typed Router for Vaadin")
                .containsEntry("Implementation-Version", VERSION)
                .containsEntry("Implementation-Vendor", "The Typed Router contributors");
        assertThat(VERSION).doesNotContain("SNAPSHOT");
    }

    @Test
    void theJarHasAModuleName() throws IOException {
        assertThat(manifest(jar)).containsEntry("Automatic-Module-Name", "org.vaadin.addons.typedrouter");
    }

    @Test
    void theJarHoldsOnlyOurOwnFilesAndNoVaadinBuildOutput() {
        assertThat(jar.keySet())
                .allMatch(name -> name.startsWith(ROOT) || name.startsWith("META-INF/"))
                .noneMatch(name -> name.startsWith("META-INF/VAADIN/") || name.startsWith("META-INF/frontend/"))
                .noneMatch(name -> name.endsWith("flow-build-info.json") || name.startsWith(ROOT + "testkit/"));
    }

    @Test
    void theJarHoldsTheBrowserScriptWhereFlowServesIt() {
        String script = "META-INF/resources/VAADIN/typed-router.js";

        assertThat(Path.of("src/main/resources", script)).isNotEmptyFile().hasBinaryContent(jar.get(script));
    }

    /** Vaadin 24 and 25 have different JSON libraries, and a reference to either breaks the other at run time. */
    @Test
    void theBytecodeNamesNoJsonLibraryAndNoSpring() {
        List<String> classes =
                jar.keySet().stream().filter(name -> name.endsWith(".class")).toList();
        assertThat(classes).isNotEmpty();
        for (String library :
                List.of("elemental/json/", "com/fasterxml/jackson/", "tools/jackson/", "org/springframework/")) {
            assertThat(classes.stream().filter(name -> new String(jar.get(name), ISO_8859_1).contains(library)))
                    .as("classes that name %s", library)
                    .isEmpty();
        }
    }

    @Test
    void theSourcesAreCompleteAndTheJavadocShowsOnlyThePublicPackages() throws IOException {
        assertThat(files(zip.get(NAME + "-sources.jar")).keySet())
                .containsAll(jar.keySet().stream()
                        .filter(name -> name.endsWith(".class") && !name.contains("$"))
                        .map(name -> name.replace(".class", ".java"))
                        .toList());
        assertThat(files(zip.get(NAME + "-javadoc.jar")).keySet())
                .contains("index.html", ROOT + "url/SearchParams.html")
                .noneMatch(name -> name.contains("/internal/") || name.startsWith(ROOT + "flow/"));
    }

    @Test
    void thePublishedPomBringsOnlyTwoSmallApisIntoAnApp() throws Exception {
        Document pom = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Path.of("target/published-pom.xml").toFile());
        assertThat(select(pom, "/project/parent | //dependencyManagement | //repositories"))
                .isEmpty();
        assertThat(select(pom, "//dependency[not(scope='provided')]/artifactId"))
                .containsExactlyInAnyOrder("jakarta.validation-api", "jspecify");
        assertThat(select(pom, "/project/name | /project/description | //license/name | //developer/name"))
                .hasSize(4)
                .noneMatch(text -> text.isBlank() || text.contains("${"));
    }

    private static List<String> select(Document document, String path) throws Exception {
        NodeList nodes =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            texts.add(nodes.item(i).getTextContent());
        }
        return texts;
    }

    private static Map<String, Object> manifest(Map<String, byte[]> archive) throws IOException {
        Map<String, Object> entries = new HashMap<>();
        new Manifest(new ByteArrayInputStream(archive.get(MANIFEST)))
                .getMainAttributes()
                .forEach((name, value) -> entries.put(name.toString(), value));
        return entries;
    }

    private static Map<String, byte[]> files(byte[] archive) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return files;
    }
}
