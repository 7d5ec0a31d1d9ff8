package requests;

import static org.assertj.core.api.Assertions.assertThat;

import browser.Apps;
import browser.BrowserTest;
import browser.Http;
import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.testkit.RouterBrowser;

/** What Spring Security and the router answer together. */
class SecuredRequestsTest extends BrowserTest {

    private static final String[] ADMIN = {"Authorization", "Basic YWRtaW46YWRtaW4="};

    @Override
    protected String baseUrl() {
        return Apps.baseUrl(RequestsApplication.class);
    }

    private HttpResponse<String> get(String url, String... headers) {
        return Http.get(baseUrl() + url, headers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/open", "/fi/open"})
    void thePathCheckerWorksWithRewrittenPages(String url) {
        String byPath = Apps.baseUrl(RequestsApplication.class, "--by-path=true");
        assertThat(Jsoup.parse(Http.get(byPath + url).body()).title()).isEqualTo("Open");
        new RouterBrowser(driver, byPath).open(url);
        assertThat(views()).containsExactly("Page");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/member", "/fi/member"})
    void aRuleThatSaysWhatIsMissingDoesSoInEachLanguage(String url) {
        assertThat(Http.location(get(url, ADMIN))).isEqualTo(baseUrl() + "/second-factor");
    }

    @ParameterizedTest
    @CsvSource({"/terms, /archive/terms, Terms", "/imprint, /attic/imprint, Imprint"})
    void eachRouteOfAViewHasTheRolesOfItsOwnLayouts(String open, String closed, String view) {
        assertThat(Jsoup.parse(get(open).body()).title()).isEqualTo(view);
        assertThat(get(closed).body()).doesNotContain("Archived");
        assertThat(get(closed, ADMIN).body()).contains("Archived");
        browser.open(open);
        assertThat(views()).containsExactly(view);
        browser.open(closed);
        assertThat(views()).containsExactly("LoginView");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/open", "/archive/terms", "/fi/archive/terms"})
    void aDocumentThatACheckHasShapedIsKeptOutOfCaches(String url) {
        assertThat(get(url, ADMIN).headers().allValues("Cache-Control")).containsExactly("no-store");
    }

    @Test
    void soIsOneThatHasThePageInIt() {
        String eager = Apps.baseUrl(RequestsApplication.class, "--vaadin.eagerServerLoad=true");
        assertThat(Http.get(eager + "/untitled").headers().allValues("Cache-Control"))
                .containsExactly("no-store");
    }
}
