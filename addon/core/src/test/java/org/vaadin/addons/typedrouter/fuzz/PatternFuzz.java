package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithUtf8Length;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.match.internal.PathMatch;
import org.vaadin.addons.typedrouter.match.internal.RouteMatcher;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

class PatternFuzz {
    @CsvSource({
        "products/:id/reviews, /products/42/reviews, a b",
        ":lang?/docs?/*, /en/docs/a%2Fb/c, x/y",
        "@:user/v{:n}beta, /@ada/v2beta, ..",
        "files/:name.pdf?, /files/caf%C3%A9.pdf, 100%",
        "a:b/.:x/:y?/:z?, /a:b/.q//2, ."
    })
    @FuzzTest
    void whatMatchesCanBeBuiltAndWhatIsBuiltMatches(
            @NotNull @WithUtf8Length(max = 48) String source,
            @NotNull @WithUtf8Length(max = 48) String path,
            @NotNull @WithUtf8Length(max = 48) String value) {
        RoutePattern pattern;
        RouteMatcher<String> matcher = new RouteMatcher<>();
        try {
            pattern = RoutePattern.parse(Texts.withSurrogates(source));
            matcher.add(List.of(pattern), "route");
        } catch (IllegalArgumentException refused) {
            assertThat(refused.getMessage()).containsAnyOf("Malformed route pattern", "cannot be matched");
            return;
        }
        assertThat(RoutePattern.parse(pattern.toString())).isEqualTo(pattern);
        assertThat(pattern.flowTemplates()).isNotEmpty();

        PathMatch<String> match = matcher.match(Texts.withSurrogates(path), any -> true);
        if (match != null) {
            assertThat(pattern.names()).containsAll(match.values().keySet());
            assertThat(pattern.names())
                    .allMatch(name -> pattern.isOptional(name) || match.values().containsKey(name));
            assertThat(match.values().values()).noneMatch(PathText::isDotSegment);
            assertThat(match.values().getOrDefault("*", "").split("/", -1)).noneMatch(PathText::isDotSegment);
            buildAndReadBack(pattern, matcher, match.values());
        }
        Map<String, String> values = new HashMap<>();
        String[] parts = Texts.withSurrogates(value).split(",", -1);
        pattern.names().forEach(name -> values.put(name, parts[values.size() % parts.length]));
        buildAndReadBack(pattern, matcher, values);
    }

    private static void buildAndReadBack(
            RoutePattern pattern, RouteMatcher<String> matcher, Map<String, String> values) {
        String path;
        try {
            path = pattern.build(values);
        } catch (IllegalArgumentException refused) {
            assertThat(refused).hasMessageStartingWith("Cannot build a path for");
            return;
        }
        AppUrl url = AppUrl.parse(path);
        Texts.assertInsideTheApp(url);
        assertThat(url.path()).isEqualTo(path);
        PathMatch<String> match = matcher.match(path, any -> true);
        assertThat(match).as(path).isNotNull();
        assertThat(given(match.values())).as(path).isEqualTo(given(values));
    }

    private static Map<String, String> given(Map<String, String> values) {
        Map<String, String> given = new HashMap<>(values);
        given.values().removeIf(String::isEmpty);
        return given;
    }
}
