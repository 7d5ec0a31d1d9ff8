package lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Markup, script and line breaks in a URL stay text wherever they go. */
class UrlTextTest extends LabTest {

    private static final String MARKUP = "<img src=x onerror='ran=1'>\"'`${ran=1}`$0 <!--";
    private static final String ANY = "</title></script><script>ran=1</script>" + MARKUP + "\\\r\nX-Ran: 1\u2028";

    @Test
    void aPathValueIsTextInThePageTheTitleAndItsAnnouncement() {
        String path = "/items/" + PathText.encode(MARKUP);
        browser.open(path);
        assertShown();
        follow("list");
        follow("." + path);
        assertShown();
        await(() -> text("#typed-router-announcer").equals(MARKUP));
    }

    @Test
    void aQueryAFragmentAndStateAreTextByLoadWriteAndReload() {
        browser.open("/list?" + SearchParams.of("q", ANY) + "#" + PathText.encode(ANY));
        server(ui -> {
            SearchState.of(ui.getCurrentView(), LabRoutes.Filter.class)
                    .update(
                            filter -> new LabRoutes.Filter(filter.text(), 2),
                            NavigateOptions.push().withState(new LabRoutes.Note(ANY)));
        });
        browser.reload();
        AppUrl url = AppUrl.parse(browser.url());
        assertThat(url.search()).isEqualTo(SearchParams.of("q", ANY, "page", "2"));
        assertThat(url.fragment()).isEqualTo(ANY);
        // In the page, as WebDriver changes line ends in what it returns.
        assertThat(js("return document.querySelector('#state').textContent.includes(arguments[0])", ANY))
                .isEqualTo(true);
        assertNothingRan();
    }

    @Test
    void aRedirectPutsNothingOfItsUrlInAHeaderOrTheDocument() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(baseUrl() + "/moved?" + SearchParams.of("q", ANY)))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().map().toString())
                .doesNotContainIgnoringCase("x-ran")
                .doesNotContain("ran=1");
        assertThat(response.body()).doesNotContain("<script>ran", "<img src=x");
    }

    private void assertShown() {
        assertThat(text("#name")).isEqualTo(MARKUP);
        await(() -> MARKUP.equals(js("return document.title")));
        assertNothingRan();
    }

    private void assertNothingRan() {
        assertThat(js("return window.ran")).isNull();
        assertThat(exists("img[src=x]")).isFalse();
    }
}
