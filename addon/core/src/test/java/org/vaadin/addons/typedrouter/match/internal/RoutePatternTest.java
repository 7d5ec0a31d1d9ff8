package org.vaadin.addons.typedrouter.match.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.vaadin.addons.typedrouter.match.internal.RoutePattern.parse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutePatternTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a//b         | 2  | Remove the extra slash
            a/?          | 2  | Remove the extra ?
            a/:          | 2  | has no name
            */a          | 2  | nothing can follow *
            :path*       | 5  | whole last segment
            *?           | 0  | whole last segment
            a?b=1        | 1  | search record
            :id([0-9]+)  | 3  | no regular expression
            :a-:b        | 3  | one parameter at most
            users/{id}   | 6  | Write :id
            v{:id        | 5  | not closed
            a/../b       | 2  | browsers remove
            a /b         | 1  | space
            a\tb         | 1  | U+0009
            a?/b?/c?/d?/e?/f?/g?/h?/i? | 25 | at most 8
            """)
    void aMalformedPatternIsRefusedWithPositionAndRemedy(String pattern, int position, String remedy) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(pattern))
                .withMessageContainingAll("\"" + pattern + "\"", "position " + position + ":", remedy);
    }

    @Test
    void outerSlashesAreIgnored() {
        assertThat(parse("/a/:b?/")).isEqualTo(parse("a/:b?")).hasToString("a/:b?");
        assertThat(parse("/").isEmpty()).isTrue();
    }

    @Test
    void namesAreListedFromLeftToRight() {
        RoutePattern pattern = parse("a:b/@:user/en?").concat(parse("v{:n}beta/:tab?/*"));
        assertThat(pattern.names()).containsExactly("user", "n", "tab", "*");
        assertThat(pattern.names()).filteredOn(pattern::isOptional).containsExactly("tab", "*");
    }

    @Test
    void nestingRefusesARepeatedNameAPathAfterASplatAndTooManyOptionals() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(":id").concat(parse("a/:id")))
                .withMessageContaining(":id is there twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RoutePattern.EMPTY.concat(parse(":id/:id")))
                .withMessageContaining(":id is there twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse("*").concat(parse("a")))
                .withMessageContaining("nothing can follow *");
        RoutePattern five = parse("a?/b?/c?/d?/e?");
        assertThatIllegalArgumentException().isThrownBy(() -> five.concat(five)).withMessageContaining("at most 8");
        assertThat(parse("*").concat(RoutePattern.EMPTY)).isEqualTo(parse("*"));
    }

    @Test
    void buildingEncodesValuesAndKeepsStaticTextReadable() {
        assertThat(parse("en?/é/a:b/@:user/:name.pdf").build(Map.of("user", "a@b", "name", "x/y")))
                .isEqualTo("/en/%C3%A9/a%3Ab/@a%40b/x%2Fy.pdf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :id      | x  | 1      | :id has no value
            :id      | id | ''     | :id is empty
            :id      | id | .      | :id cannot hold "."
            @:id?    | id | ..     | :id cannot hold ".."
            *        | *  | a/../b | * cannot hold ".."
            *        | *  | /host  | * has a leading
            *        | *  | a//b   | * has a leading
            *        | *  | a/     | * has a leading
            :y?/:m?  | m  | 5      | :m would not be read back
            :lang?/* | *  | a/b    | * would not be read back
            """)
    void aValueThatWouldNotComeBackIsRefusedByName(String pattern, String name, String value, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(pattern).build(Map.of(name, value)))
                .withMessageContaining(message);
    }

    @Test
    void aLoneSurrogateIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(":id").build(Map.of("id", "\uD83D")))
                .withMessageContainingAll(":id cannot be encoded", "lone surrogate");
    }

    @Test
    void anEarlierOptionalMayBeAbsentWhenTypesTellThemApart() {
        String path = parse(":year?/:slug?")
                .build(
                        Map.of("slug", "hello"),
                        reading -> reading.getOrDefault("year", "0").matches("\\d+"));
        assertThat(path).isEqualTo("/hello");
    }

    @Test
    void flowTemplatesKeepNamesAndStartWithTheFullestForm() {
        assertThat(parse(":lang?/docs?/*").flowTemplates())
                .containsExactly(":lang/docs/:splat*", ":lang/:splat*", "docs/:splat*", ":splat*");
        assertThat(parse(":splat/*").flowTemplates()).containsExactly(":splat/:splat_*");
        assertThat(RoutePattern.EMPTY.flowTemplates()).containsExactly("");
    }

    @Test
    void aUsedPatternSurvivesSerialization() throws Exception {
        RoutePattern pattern = parse("a/:b?");
        assertThat(pattern.build(Map.of())).isEqualTo("/a");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(pattern);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((RoutePattern) in.readObject()).build(Map.of("b", "1"))).isEqualTo("/a/1");
        }
    }
}
