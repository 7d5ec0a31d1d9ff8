package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithUtf8Length;
import java.util.List;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.schema.FreeTextCodec;
import org.vaadin.addons.typedrouter.url.internal.PathText;

class PathTextFuzz {
    @ValueSource(
            strings = {
                "/tags/caf%C3%A9/a+b",
                "AC/DC;100%",
                "%2e%2E/%252F//",
                "%C0%AF%ED%A0%80%F0%9F%98%80%",
                "~2F~é😀\1",
                ".."
            })
    @FuzzTest
    void textComesBackFromAPathAsItWentIn(@NotNull @WithUtf8Length(max = 100) String input) {
        String text = Texts.withSurrogates(input);
        String decoded = PathText.decode(text);
        if (!Texts.isWellFormed(text)) {
            assertThatThrownBy(() -> PathText.encode(text))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("lone surrogate");
            return;
        }
        assertThat(decoded).matches(Texts::isWellFormed);

        for (String segment : List.of(PathText.encode(text), PathText.encodeStatic(text))) {
            assertThat(segment).matches(Texts::isVisibleAscii).doesNotContain("/", "\\", "?", "#", ":", ";");
            assertThat(PathText.decode(segment)).isEqualTo(text);
        }

        String ascii = PathText.toAscii(text);
        assertThat(ascii).matches(Texts::isVisibleAscii).isEqualTo(PathText.toAscii(ascii));
        assertThat(PathText.decode(ascii)).isEqualTo(decoded);
        assertThat(PathText.split(ascii)).hasSameSizeAs(PathText.split(text));

        FreeTextCodec codec = new FreeTextCodec();
        String free = codec.format(text);
        assertThat(codec.parse(free)).isEqualTo(text);
        assertThat("/" + PathText.encode(free)).matches(path -> path.length() > 1 && !PathText.refusedByServers(path));
    }
}
