package org.vaadin.addons.typedrouter.url.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.vaadin.flow.server.HandlerHelper;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.schema.FreeTextCodec;

class PathTextTest {

    @Test
    void splittingIgnoresOuterSlashesAndKeepsEscapes() {
        assertThat(PathText.split("/a%2Fb/c/")).containsExactly("a%2Fb", "c");
        assertThat(PathText.split("a//b")).containsExactly("a", "", "b");
        assertThat(PathText.split("/")).isEmpty();
        assertThat(PathText.split("")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a+b,a+b", "%252F,%2F", "%c3%a9,é", "%zz%41%,%zzA%", "%E2%82%41,%E2%82A", "%FF%F0%9F%98%80,%FF😀"})
    void decodesOnceAroundWhatIsMalformed(String raw, String decoded) {
        assertThat(PathText.decode(raw)).isEqualTo(decoded);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%C0%AE", "%E0%80%AF", "%ED%A0%80", "%F4%90%80%80", "%80", "%4", "%４１"})
    void anInvalidSequenceStaysAsWritten(String raw) {
        assertThat(PathText.decode(raw)).isEqualTo(raw);
    }

    @Test
    void everyCharacterRoundTrips() {
        StringBuilder all = new StringBuilder();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            if (Character.getType(c) != Character.SURROGATE) {
                all.appendCodePoint(c);
            }
        }
        String text = all.toString();
        assertThat(PathText.decode(PathText.encode(text)).codePoints().toArray())
                .isEqualTo(text.codePoints().toArray());
    }

    @Test
    void aLoneSurrogateIsRefusedWithItsPlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PathText.encode("ab\uD83D"))
                .withMessageContaining("lone surrogate (U+D83D) at index 2");
    }

    @Test
    void toAsciiGivesAValidUrlAndKeepsEscapes() {
        String ascii = PathText.toAscii("/é/a b/%2f/100%/\\\t|@:x");
        assertThat(ascii).isEqualTo("/%C3%A9/a%20b/%2f/100%25/%5C%09%7C@:x");
        assertThat(URI.create(ascii).getRawPath()).isEqualTo(ascii);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/a%2Fb",
                "/a%5cb",
                "/a\\b",
                "/100%25",
                "/100%",
                "/a%2eb",
                "/a;b",
                "/a%3Bb",
                "/%00",
                "/%0a",
                "/%0D",
                "/%E2%80%A8",
                "/%E2%80%A9",
                "/%FF",
                "/a//b",
                "/%20/board",
                "/a/..%20",
                "/..+/board",
                "/a.b/...",
                "/a/../b"
            })
    void knowsWhatServersRefuse(String path) {
        assertThat(PathText.refusedByServers(path)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/a.b/c...", "/.a", "/a%20b/", "/%C3%A9", "/a%3Fb%23", "/@me", "/a%09b"})
    void knowsWhatServersAdmit(String path) {
        assertThat(PathText.refusedByServers(path)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"...", "...and more", "..+", "..", ".", ".. ", " ..", "a/..b", "a\\..b"})
    void freeTextWithDotsPassesFlowsOwnCheckOfThePath(String text) {
        FreeTextCodec codec = new FreeTextCodec();
        String path = "/tags/" + codec.format(text);

        assertThat(HandlerHelper.isPathUnsafe(path)).isFalse();
        assertThat(PathText.refusedByServers(path)).isFalse();
        assertThat(codec.parse(codec.format(text))).isEqualTo(text);
    }
}
