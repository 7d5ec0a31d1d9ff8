package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {

    private static Properties read(String bundle) throws IOException {
        Properties texts = new Properties();
        try (InputStream file = TextsTest.class.getResourceAsStream("/" + bundle + ".properties")) {
            texts.load(new InputStreamReader(file, StandardCharsets.UTF_8));
        }
        return texts;
    }

    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{\\d")
                .matcher(text)
                .results()
                .map(found -> found.group())
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"vaadin-i18n/translations", "org/vaadin/addons/typedrouter/schema/messages"})
    void eachTextIsThereInFinnishWithTheSameValues(String bundle) throws IOException {
        Properties english = read(bundle);
        Properties finnish = read(bundle + "_fi");
        assertThat(finnish.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(english.stringPropertyNames());
        assertThat(english.stringPropertyNames())
                .allSatisfy(key -> assertThat(placeholders(finnish.getProperty(key)))
                        .isEqualTo(placeholders(english.getProperty(key))));
    }

    @Test
    void eachKeyThatTheSourceNamesHasAText() throws IOException, URISyntaxException {
        Pattern use = Pattern.compile(
                "\\b(?:getTranslation|text|label|hint|button|fact|titleKey)\\(\\s*\"([\\w.]*\\w)\"[,)]");
        Pattern guide = Pattern.compile("@Explained\\(\\s*(?:value = )?\"(\\w+)\"");
        List<String> keys = new ArrayList<>();
        try (Stream<Path> files =
                Files.walk(Path.of(TextsTest.class.getResource("/sources").toURI()))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                use.matcher(source).results().forEach(found -> keys.add(found.group(1)));
                guide.matcher(source)
                        .results()
                        .forEach(found -> keys.addAll(List.of(found.group(1) + ".try", found.group(1) + ".watch")));
            }
        }
        assertThat(keys)
                .contains("save", "catalog.watch")
                .isSubsetOf(read("vaadin-i18n/translations").stringPropertyNames());
    }
}
