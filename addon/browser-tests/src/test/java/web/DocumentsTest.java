package web;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import browser.Http;
import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Statuses, tags and languages, for a plain HTTP client and in a browser. Subclasses start the application in other ways. */
class DocumentsTest extends BrowserTest {

    private static final String[] ADMIN = {"Authorization", "Basic YWRtaW46YWRtaW4="};
    private static final String TAGS = """
            return [document.title, document.documentElement.lang, ...[...document.head.querySelectorAll('[name=description], [property], [rel=canonical], [hreflang]')]
              .map((tag) => `${tag.name || tag.getAttribute('property') || tag.hreflang || tag.rel}=${tag.content ?? tag.href}`.replace(arguments[0], '')).sort()]
            """;

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(WebApplication.class);
    }

    /** Returns what comes before a public URL in tags. */
    String root() {
        return baseUrl();
    }

    String rootOfFiles() {
        return root();
    }

    private HttpResponse<String> get(String url, String... headers) {
        return Http.get(baseUrl() + url, headers);
    }

    private List<String> tags() {
        return ((List<?>) js(TAGS, root())).stream().map(String::valueOf).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "/, 200",
        "/stock, 200",
        "/de/stock, 200",
        "/de/artikel/1, 200",
        "/download, 200",
        "/nope, 404",
        "/de/nope, 404",
        "/articles/101, 404",
        "/de/artikel/101, 404",
        "/strict?page=0, 400",
        "/de/strict?page=0, 400",
        "/posts/1, 301",
        "/sitemap.xml?part=2, 404"
    })
    void aUrlHasItsStatus(String url, int status) {
        assertThat(get(url).statusCode()).isEqualTo(status);
        assertThat(Http.send("HEAD", baseUrl() + url).statusCode()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "/posts/1?b=2&a=%0D%0Ax, /articles/1?b=2&a=%0D%0Ax",
        "/posts/1/, /articles/1",
        "/de/posts/1, /de/artikel/1",
        "/start?a=1, /?a=1"
    })
    void aPermanentRedirectKeepsItsQueryAndItsLanguage(String from, String to) {
        assertThat(Http.location(get(from))).isEqualTo(baseUrl() + to);
    }

    @Test
    void theFirstHtmlHasTheTagsAsText() {
        HttpResponse<String> response = get("/de/artikel/13?utm=x&page=2");
        Document document = Jsoup.parse(response.body());
        assertThat(document.select("title").eachText()).containsExactly(WebApplication.HOSTILE);
        assertThat(document.select("meta[name=description]").eachAttr("content"))
                .containsExactly(WebApplication.HOSTILE);
        assertThat(document.select("script")).noneMatch(script -> script.data().startsWith("window.pwned"));
        assertThat(document.select("html").attr("lang")).isEqualTo("de");
        assertThat(document.select("link[rel=canonical]").eachAttr("href"))
                .containsExactly(root() + "/de/artikel/13?page=2");
        assertThat(document.select("link[rel=alternate][hreflang=en]").attr("href"))
                .isEqualTo(root() + "/articles/13?page=2");
        assertThat(document.select("meta[property=og:image]").attr("content")).isEqualTo(rootOfFiles() + "/a.png");
        assertThat(response.headers().firstValue("Cache-Control").orElseThrow()).contains("no-store");
    }

    @Test
    void tagsFollowNavigationAndLeaveNothingOfThePageBefore() {
        WebApplication.LOADS.set(0);
        browser.open("/articles/1");
        assertThat(WebApplication.LOADS).hasValue(1);
        click("#second");
        assertThat(tags())
                .containsExactly(
                        "Article 2 in en",
                        "en",
                        "canonical=/articles/2",
                        "de=/de/artikel/2",
                        "description=Article 2 in en",
                        "en=/articles/2",
                        "og:description=Article 2 in en",
                        "og:image=" + (rootOfFiles() + "/a.png").replace(root(), ""),
                        "og:title=Article 2 in en",
                        "og:type=website",
                        "og:url=/articles/2",
                        "x-default=/articles/2");
        click("#hostile");
        assertThat(tags()).contains(WebApplication.HOSTILE, "description=" + WebApplication.HOSTILE);
        click("#home");
        assertThat(tags())
                .containsExactly("Journal", "en", "de=/de", "description=All articles", "en=/", "x-default=/");
        assertThat(js("return window.pwned")).isNull();
    }

    @Test
    void aReloadInTheSameRequestComesBackInTheNewLanguage() {
        browser.open("/articles/1");
        js("window.old = true");
        find("#reload-in-german").click();
        await(() -> js("return window.old") == null);
        browser.waitUntilIdle();
        assertThat(browser.url()).isEqualTo("/de/artikel/1");
        assertThat(tags()).startsWith("Article 1 in de", "de");
    }

    @Test
    void theLanguageFollowsLinksStockViewsBackAndReload() {
        browser.open("/articles/1?page=2#top");
        click("#german");
        assertThat(browser.url()).isEqualTo("/de/artikel/1?page=2#top");
        assertThat(tags()).startsWith("Article 1 in de", "de", "canonical=/de/artikel/1?page=2");
        assertThat(find("#second").getDomProperty("href")).isEqualTo(baseUrl() + "/de/artikel/2");
        click("#stock");
        browser.reload();
        assertThat(browser.url()).isEqualTo("/de/stock");
        assertThat(views()).containsExactly("stock");
        click("#english");
        assertThat(tags()).startsWith("Article 1 in en", "en");
        browser.back();
        browser.back();
        assertThat(browser.url()).isEqualTo("/de/artikel/1?page=2#top");
        assertThat(tags()).startsWith("Article 1 in de", "de");
    }

    @Test
    void aMissingPageStillStartsTheApplication() {
        allowConsoleError("404");
        WebApplication.LOADS.set(0);
        browser.open("/de/artikel/101");
        assertThat(views()).containsExactly("missing");
        assertThat(WebApplication.LOADS).hasValue(1);
        browser.open("/de/nope");
        assertThat(views()).containsExactly("missing");
        click("#second");
        assertThat(browser.url()).isEqualTo("/de/artikel/2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/de/intern", "/de/internal", "/%64e/%69ntern/", "/de/members"})
    void noPublicSpellingGetsPastAUrlRuleOrARole(String url) {
        for (String[] headers : List.of(new String[] {"Accept", "text/html"}, new String[] {"Accept", "*/*"})) {
            for (String query : List.of("", "?v-r=x")) {
                HttpResponse<String> response = get(url + query, headers);
                assertThat(response.statusCode()).isIn(302, 401, 403);
                assertThat(response.body()).doesNotContain("Internal", "Members");
            }
        }
        assertThat(Jsoup.parse(get(url, ADMIN).body()).title()).isIn("Internal", "Members");
    }

    @ParameterizedTest
    @CsvSource({
        "/articles/066, /articles/66",
        "/articles/66/, /articles/66",
        "/de/artikel/+66?q=a, /de/artikel/66?q=a",
        "/internal/, /internal"
    })
    void anotherSpellingOfAClosedUrlLeadsToTheOneThatItsRuleKnows(String url, String usual) {
        HttpResponse<String> response = get(url);
        assertThat(response.body()).doesNotContain("Article 66", "Internal");
        assertThat(Http.location(response)).isEqualTo(baseUrl() + usual);
    }

    @Test
    void aControllerAtARewrittenPathStaysClosed() {
        HttpResponse<String> response = Http.get(baseUrl().replaceFirst("/ui$", "") + "/de/report");
        assertThat(response.statusCode()).isIn(302, 401, 403);
    }

    @Test
    void theSitemapHasWhatIsOpenToAnyoneThoughAnAdminAsks() {
        HttpResponse<String> response = get("/sitemap.xml", ADMIN);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/xml");
        assertThat(Jsoup.parse(response.body()).select("loc").eachText())
                .map(url -> url.replace(root(), ""))
                .containsExactly(
                        "/", "/de", "/report", "/de/report", "/strict", "/de/strict", "/articles/1", "/de/artikel/1");

        HttpResponse<String> repeat = get("/sitemap.xml");
        assertThat(repeat.body()).isEqualTo(response.body());
        assertThat(repeat.headers().firstValue("Set-Cookie")).isEmpty();
    }

    private void logIn(String password) {
        js("window.old = true");
        find("input[name=username]").sendKeys("admin");
        find("input[name=password]").sendKeys(password, Keys.ENTER);
        awaitNextDocument();
    }

    private void awaitNextDocument() {
        await(() -> js("return window.old") == null);
        browser.waitUntilIdle();
    }

    private String urlAndLanguage() {
        return browser.url() + " " + js("return document.documentElement.lang");
    }

    @Test
    void theLanguageLastsThroughAWrongPasswordTheLoginAndTheLogout() {
        browser.open("/de/login");
        logIn("wrong");
        assertThat(urlAndLanguage()).matches("/de/login\\?error=? de");
        logIn("admin");
        assertThat(urlAndLanguage()).isEqualTo("/de de");

        js("window.old = true");
        find("#logout").click();
        awaitNextDocument();
        assertThat(urlAndLanguage()).isEqualTo("/de de");

        browser.open("/posts/1");
        assertThat(urlAndLanguage()).isEqualTo("/articles/1 en");
    }

    @ParameterizedTest
    @CsvSource({"/de/members?a=1, /de/login de, de", "/members, /login en, en"})
    void aClosedPageAsksForTheLoginInItsLanguageAndThenHasItsOwnAddress(String url, String login, String language) {
        browser.open(url);
        assertThat(urlAndLanguage()).isEqualTo(login);
        logIn("admin");
        assertThat(urlAndLanguage()).isEqualTo(url + " " + language);
        assertThat(views()).containsExactly("members");
    }

    @Test
    void aKeyOfTheApplicationsOwnIsNotTakenForSpringsMarker() {
        assertThat(get("/members?continue", ADMIN).statusCode()).isEqualTo(200);
    }

    @Test
    void aMissingPageHasTheNearestTitleAbove() {
        allowNotFound("/nope");
        browser.open("/nope");
        assertThat(driver.getTitle()).isEqualTo("Journal");
        click("#lost");
        assertThat(views()).containsExactly("missing");
        assertThat(driver.getTitle()).isEqualTo("Archive");
    }

    @Test
    void aStockPageThatIsLeftToFlowFollowsTheLanguageToo() {
        browser.open("/stock");
        click("#other-language");
        assertThat(urlAndLanguage()).isEqualTo("/de/stock?in=de de");
        click("#stock");
        assertThat(urlAndLanguage()).isEqualTo("/de/stock de");
        click("#other-language");
        assertThat(urlAndLanguage()).isEqualTo("/stock?in=en en");
        click("#german");
        assertThat(urlAndLanguage()).isEqualTo("/de/stock?in=en de");
        click("#english");
        assertThat(urlAndLanguage()).isEqualTo("/articles/1 en");
        browser.back();
        assertThat(urlAndLanguage()).isEqualTo("/de/stock?in=en de");
        assertThat(views()).containsExactly("stock");
    }
}
