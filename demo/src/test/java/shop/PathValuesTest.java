package shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With Spring Security's default firewall on. */
@Tag("one-stack")
class PathValuesTest extends ShopTest {

    private static final List<String> VALUES =
            List.of("#room", "a/b", "a?b", "a+b", "100%", "åäö", "😀", "a b", "a;b\\c", "..", "<b>~2F");

    @Test
    void aTagIsTheSameByNavigateLinkBackAndReload() {
        browser.open("/tags/oak");
        for (String name : VALUES) {
            type("#new-tag", name);
            click("#open-tag");
            String url = browser.url();
            assertTag(name, url, "tag");

            click("#details");
            assertTag(name, url + "/details", "tag", "tag-details");
            browser.back();
            assertTag(name, url, "tag");
            browser.reload();
            assertTag(name, url, "tag");
        }
    }

    @Test
    void aUserIsTheSameByNavigateBackAndReload() {
        browser.open("/@ann");
        for (String name : VALUES) {
            type("#new-user", name);
            click("#open-user");
            assertThat(text("#user")).isEqualTo(name);

            click("#nav-playground");
            browser.back();
            assertThat(text("#user")).isEqualTo(name);
            browser.reload();
            assertThat(text("#user")).isEqualTo(name);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/tags/a%20b, #tag-name, a b",
        "/tags/%C3%A5%C3%A4%C3%B6, #tag-name, åäö",
        "/tags/a+b, #tag-name, a+b",
        "/%40ann, #user, ann",
        "/files/price%20lists/2026/%C3%A5.csv, #file-path, price lists/2026/å.csv"
    })
    void aPathTypedByHandIsDecodedOnce(String url, String element, String text) {
        browser.open(url);

        assertThat(text(element)).isEqualTo(text);
    }

    private void assertTag(String name, String url, String... views) {
        assertPage(url, views);
        assertThat(text("#tag-name")).isEqualTo(name);
    }
}
