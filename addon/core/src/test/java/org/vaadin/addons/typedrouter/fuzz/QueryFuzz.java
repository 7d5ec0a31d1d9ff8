package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithUtf8Length;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.url.SearchParams;

class QueryFuzz {
    @ValueSource(
            strings = {
                "?q=desk+lamp&page=2&tag=a&tag=b",
                "a&=b&&c==d",
                "q=caf%C3%A9%F0%9F%98%80",
                "q=caf%E9&r=%ED%A0%80&s=%F4%90&t=100%",
                "é=😀\1&\2"
            })
    @FuzzTest
    void anyQueryParsesAndSurvivesBeingWritten(@NotNull @WithUtf8Length(max = 200) String input) {
        String query = Texts.withSurrogates(input);
        SearchParams params = SearchParams.parse(query);

        assertThat(params.toQueryString()).matches(Texts::isVisibleAscii).doesNotContain("#");
        assertThat(SearchParams.parse(params.toString())).isEqualTo(params);
        SearchParams again = SearchParams.parse(params.toQueryString());
        assertThat(again).isEqualTo(params);
        assertThat(again.toQueryString()).isEqualTo(params.toQueryString());

        List<String> pieces = Stream.of(query.replaceFirst("^\\?", "").split("&", -1))
                .filter(piece -> !piece.isEmpty())
                .toList();
        assertThat(params.size()).isEqualTo(pieces.size());
        for (int i = 0; i < pieces.size(); i++) {
            Map.Entry<String, String> pair = params.pairs().get(i);
            assertThat(List.of(pair.getKey(), pair.getValue())).allMatch(Texts::isWellFormed);
            if (!params.isMalformed(i) && theJdkFollowsTheStandardOn(pieces.get(i))) {
                String[] halves = pieces.get(i).split("=", 2);
                assertThat(pair).isEqualTo(Map.entry(decode(halves[0]), halves.length == 1 ? "" : decode(halves[1])));
            }
        }
    }

    private static boolean theJdkFollowsTheStandardOn(String piece) {
        return Texts.isWellFormed(piece)
                && !piece.replaceAll("%\\p{XDigit}{2}", "").contains("%");
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}
