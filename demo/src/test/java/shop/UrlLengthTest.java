package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.schema.UrlLimits;

/** On Tomcat as Spring Boot sets it up, whose limit is 8 KB for the request line and all headers. */
@Tag("one-stack")
class UrlLengthTest extends ShopTest {

    private static final int LIMIT = UrlLimits.defaults().maxUrlLength();

    /** Flow's first request encodes the query again, which triples a plus, and the Referer repeats the URL. */
    @ParameterizedTest
    @ValueSource(strings = {"%26", "+"})
    void aUrlOfTheDefaultLimitReloadsForALoggedInUser(String filling) {
        String start = "/playground?page=2&filling=";
        int room = LIMIT - start.length();
        String url = start + "x".repeat(room % filling.length()) + filling.repeat(room / filling.length());
        assertThat(url).hasSize(LIMIT);
        browser.open("/login");
        logIn("admin");
        browser.open(url);

        click("#add-three");
        browser.reload();

        assertPage(url.replace("page=2", "page=5"), "playground");
        assertThat(text("#state")).contains("\"page\": 5");
        assertThat(text("#violations")).isEmpty();
    }
}
