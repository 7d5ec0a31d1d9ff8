package web;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import browser.Http;
import java.net.URI;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs no second kind of deployment: settings, proxies, controllers and the way back from a login. */
class RequestsTest extends BrowserTest {

    private static final String[] PROXY = {
        "X-Forwarded-Proto", "https", "X-Forwarded-Host", "shop.example", "X-Forwarded-Prefix", "/eu"
    };

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(WebApplication.class);
    }

    private static String behindAProxy() {
        return Apps.baseUrl(
                WebApplication.class,
                "--server.forward-headers-strategy=framework",
                "--typed-router.http-statuses=false");
    }

    private static String canonicalAt(String base) {
        return Jsoup.parse(Http.get(base + "/de/artikel/1", PROXY).body())
                .select("link[rel=canonical]")
                .attr("href");
    }

    @Test
    void forwardedHeadersCountOnlyWhereTheContainerTrustsThem() {
        assertThat(canonicalAt(baseUrl())).isEqualTo(baseUrl() + "/de/artikel/1");
        assertThat(canonicalAt(behindAProxy())).isEqualTo("https://shop.example/eu/de/artikel/1");
    }

    @Test
    void aRedirectHoldsBehindAProxyThatTheServerKnowsNothingOf() {
        String location = Http.get(baseUrl() + "/posts/1?a=1")
                .headers()
                .firstValue("Location")
                .orElseThrow();
        assertThat(URI.create("https://shop.example/eu/posts/1?a=1").resolve(location))
                .hasToString("https://shop.example/eu/articles/1?a=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/nope", "/posts/1", "/strict?page=0", "/articles/101"})
    void aSettingTurnsStatusesOff(String url) {
        assertThat(Http.get(behindAProxy() + url).statusCode()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/api/paging | Paging[text=, page=1, tag=[]]",
                "/api/paging?Q=a+b&page=0&tag=x,y&tag=z | Paging[text=a b, page=1, tag=[x,y, z]]",
                "/api/checked?page=0 | [page]",
                "/api/exact?page=2 | Exact[page=2]"
            })
    void aControllerReadsARecordAsAViewDoes(String url, String read) {
        assertThat(Http.get(baseUrl() + url).body()).isEqualTo(read);
    }

    @Test
    void aStrictRecordsBadUrlIsABadRequestForAControllerToo() {
        assertThat(Http.get(baseUrl() + "/api/exact?page=0").statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLoginReturnsToThePublicUrl(boolean byLink) {
        browser.open(byLink ? "/de" : "/de/members?a=1");
        if (byLink) {
            click("#members");
        }
        type("[name=username]", "admin");
        type("[name=password]", "admin");
        find("vaadin-login-form vaadin-button[slot=submit]").click();
        await(() -> browser.url().startsWith("/de/members?a=1"));
        browser.waitUntilIdle();
        assertThat(views()).containsExactly("members");
    }
}
