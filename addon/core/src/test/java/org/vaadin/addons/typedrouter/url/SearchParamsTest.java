package org.vaadin.addons.typedrouter.url;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.router.QueryParameters;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SearchParamsTest {
    private final SearchParams params = SearchParams.parse("?b=1&a=2&b=3");

    @Test
    void keepsOrderAndRepeats() {
        assertThat(params.keys()).containsExactly("b", "a");
        assertThat(params.get("b")).contains("1");
        assertThat(params.get("c")).isEmpty();
        assertThat(params.getAll("b")).containsExactly("1", "3");
        assertThat(params.has("b", "3")).isTrue();
        assertThat(params.has("b", "2")).isFalse();
        assertThat(params.size()).isEqualTo(3);
        assertThat(params)
                .isEqualTo(SearchParams.of("b", "1", "a", "2", "b", "3"))
                .isNotEqualTo(params.sorted());
    }

    @Test
    void aListOfValuesTakesTheKeysFirstPosition() {
        assertThat(params.with("b", List.of("x", "y"))).hasToString("b=x&b=y&a=2");
        assertThat(params.with("b", List.of())).hasToString("a=2");
    }

    @Test
    void cannotBeChangedThroughItsViews() {
        assertThatThrownBy(() -> params.pairs().set(0, Map.entry("x", "y")))
                .isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> params.pairs().get(0).setValue("y")).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void convertsToAndFromMapsAndFlow() {
        assertThat(SearchParams.of(Map.of("b", List.of("1", "3")))).hasToString("b=1&b=3");
        assertThat(params.toQueryParameters().getParameters("b")).containsExactly("1", "3");
        assertThat(SearchParams.from(params.toQueryParameters()).sorted()).isEqualTo(params.sorted());
        assertThat(SearchParams.from(new QueryParameters(Map.of("flag", List.of()))))
                .hasToString("flag=");
    }

    @Test
    void namesTheMistakeInItsArguments() {
        assertThatThrownBy(() -> SearchParams.of("a=1")).hasMessageContaining("SearchParams.parse");
        assertThatThrownBy(() -> params.with("a", (String) null)).hasMessageContaining("without(key)");
    }

    @Test
    void tellsBadEscapesFromARealReplacementCharacter() {
        SearchParams both = SearchParams.parse("a=caf%E9&b=caf%EF%BF%BD");
        assertThat(both.get("a")).isEqualTo(both.get("b"));
        assertThat(both.isMalformed(0)).isTrue();
        assertThat(both.isMalformed(1)).isFalse();
    }

    @Test
    void badEscapesSurviveAWriteOfAnotherKeyAndSerialization() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(SearchParams.parse("n%e4me=caf%E9+é#5%&page=1").with("page", "2"));
        }
        SearchParams copy =
                (SearchParams) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.toQueryString()).isEqualTo("n%e4me=caf%E9+%C3%A9%235%25&page=2");
        assertThat(copy).hasToString("n%EF%BF%BDme=caf%EF%BF%BD+%C3%A9%235%25&page=2");
    }

    @Property(seed = "1")
    void anyPairRoundTrips(@ForAll("text") String key, @ForAll("text") String value) {
        SearchParams pair = SearchParams.of(key, value);
        assertThat(SearchParams.parse(pair.toString())).isEqualTo(pair);
    }

    @Property(seed = "2")
    void theAddressBarFormIsAsciiAndMeansTheSame(@ForAll("text") String query) {
        SearchParams parsed = SearchParams.parse(query);
        assertThat(parsed.toQueryString()).matches("[\\w%+=&*.-]*");
        assertThat(SearchParams.parse(parsed.toQueryString())).isEqualTo(parsed);
    }

    @Provide
    Arbitrary<String> text() {
        return Arbitraries.of(
                        "a", "E", "9", "%", "%C3", "%A9", "%F0", "%9F", "+", " ", "&", "=", "?", "é", "😀", "\ud83d",
                        "\ude00")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }
}
