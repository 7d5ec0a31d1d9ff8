package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What the fuzz targets share. */
final class Texts {
    private Texts() {}

    /** Jazzer makes only well-formed text, so two control characters stand for the halves of a surrogate pair. */
    static String withSurrogates(String text) {
        return text.replace('\1', Character.MIN_HIGH_SURROGATE).replace('\2', Character.MIN_LOW_SURROGATE);
    }

    static boolean isWellFormed(String text) {
        return StandardCharsets.UTF_8.newEncoder().canEncode(text);
    }

    static boolean isVisibleAscii(String text) {
        return text.chars().allMatch(c -> c > ' ' && c < 0x7F);
    }

    /** Resolves a URL as a browser does on a page of an application that has a context path. */
    static void assertInsideTheApp(AppUrl url) {
        assertThat(url.toString())
                .matches(Texts::isVisibleAscii)
                .startsWith("/")
                .doesNotStartWith("//")
                .doesNotContain("\\");
        String href = url.toHref().split("#", -1)[0];
        URI resolved = URI.create("http://shop.example/app/")
                .resolve(href.replace("%2e", ".").replace("%2E", "."))
                .normalize();
        assertThat(resolved.getScheme() + "://" + resolved.getRawAuthority() + resolved.getRawPath())
                .startsWith("http://shop.example/app/");
    }
}
