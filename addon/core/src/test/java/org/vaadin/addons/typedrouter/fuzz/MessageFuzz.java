package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithUtf8Length;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;

class MessageFuzz {
    @ValueSource(
            strings = {
                "kind=LINK&seq=1&index=0&url=%2Fproducts%3Fpage%3D2&exact=true",
                "kind=POP&seq=-1&index=2147483647&back=true&url=//host&entry=v%3D1%26visit%3Dabc%26routed%3D%252Fa%26background%3D%252Fb%26opened%3D1",
                "v=1&visit=abc&state=Note%3Ftext%3Da&routed=%2Fa%3Fq%3D%25E9&unmask=1&background=%2F%5Chost&animated=1"
            })
    @FuzzTest
    void aMessageIsDroppedOrHasOnlyUrlsOfTheApp(@NotNull @WithUtf8Length(max = 400) String input) {
        String text = Texts.withSurrogates(input);
        check(HistoryEntry.parse(text));
        BrowserMessage.parse(text).ifPresent(message -> {
            Stream.ofNullable(message.url()).forEach(Texts::assertInsideTheApp);
            check(message.entry());
        });
    }

    private static void check(HistoryEntry entry) {
        Stream.of(entry.routed(), entry.background()).filter(Objects::nonNull).forEach(Texts::assertInsideTheApp);
        assertThat(HistoryEntry.parse(entry.format())).isEqualTo(entry);
    }
}
