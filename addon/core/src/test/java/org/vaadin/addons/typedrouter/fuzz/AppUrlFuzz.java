package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithUtf8Length;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

class AppUrlFuzz {
    private static final List<String> LEVELS = List.of("/", "/products", "/products/42/reviews");

    @ValueSource(
            strings = {
                "/products/42?q=a+b&r=%E9#top#2",
                "../../edit/./x?a#b",
                "//host/\\host",
                "/a/%2e%2E/b",
                "https://host:1/",
                "/\t/host/é\1",
                "?page=2",
                "./a:b"
            })
    @FuzzTest
    void noUrlOrRelativeTargetLeavesTheApp(@NotNull @WithUtf8Length(max = 100) String input) {
        String text = Texts.withSurrogates(input);
        Optional<AppUrl> parsed = AppUrl.tryParse(text);
        if (parsed.isPresent()) {
            check(parsed.get());
        } else {
            assertThatThrownBy(() -> AppUrl.parse(text))
                    .isInstanceOf(IllegalArgumentException.class)
                    .message()
                    .hasSizeLessThan(250)
                    .matches("[ -~]+");
        }
        if (Texts.isWellFormed(text)) {
            AppUrl carrier = AppUrl.parse("/a").withFragment(text).withSearch(SearchParams.of(text, text));
            check(carrier);
            assertThat(AppUrl.parse(carrier.toString()).fragment()).isEqualTo(text);
        }
        resolve(text, false);
        resolve(text, true);
    }

    private static void resolve(String to, boolean byPath) {
        String path;
        try {
            path = RelativePaths.resolve(LEVELS, "/products/42/reviews/7", to, byPath)
                    .path();
        } catch (IllegalArgumentException refused) {
            assertThat(refused.getMessage()).containsAnyOf("which browsers remove", "lone surrogate");
            return;
        }
        AppUrl url = AppUrl.parse(path);
        check(url);
        assertThat(url.path()).isEqualTo(path);
        assertThat(RelativePaths.resolve(LEVELS, "/", path, byPath).path()).isEqualTo(path);
    }

    private static void check(AppUrl url) {
        Texts.assertInsideTheApp(url);
        assertThat(AppUrl.parse(url.toString())).isEqualTo(url).hasToString(url.toString());
    }
}
