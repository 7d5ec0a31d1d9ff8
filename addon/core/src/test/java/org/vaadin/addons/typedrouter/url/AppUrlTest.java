package org.vaadin.addons.typedrouter.url;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AppUrlTest {

    @Test
    void aReturnToValueIsAdmittedOnlyAsAPathInsideTheApplication() {
        for (String outside : Arrays.asList(
                null,
                "",
                "items",
                "https://host",
                "//host",
                "/\\host",
                "/\t/host",
                "javascript:x",
                "/../x",
                "/a/%2e%2E/x",
                "/\ud800")) {
            assertThat(AppUrl.tryParse(outside)).as(outside).isEmpty();
        }
        assertThat(AppUrl.tryParse("/a b/é?q=1+2#x y").orElseThrow()).hasToString("/a%20b/%C3%A9?q=1+2#x%20y");
    }

    @Test
    void anHrefCannotBeReadAsASchemeOrAsTheCurrentDocument() {
        assertThat(AppUrl.parse("/javascript:x").toHref()).isEqualTo("./javascript:x");
        assertThat(AppUrl.parse("/?q=1").toHref()).isEqualTo("./?q=1");
        assertThat(AppUrl.parse("/a/b").toHref()).isEqualTo("a/b");
    }

    @Test
    void aQueryThatStartsWithAQuestionMarkKeepsIt() {
        assertThat(AppUrl.parse("/??a=1").search().keys()).containsExactly("?a");
    }

    @Test
    void theErrorForABadUrlHasNoLineBreak() {
        assertThatThrownBy(() -> AppUrl.parse("x\nINFO forged")).hasMessageContaining("x?INFO forged");
    }
}
