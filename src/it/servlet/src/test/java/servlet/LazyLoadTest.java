package servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import browser.Http;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LazyLoadTest extends ServletTest {

    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        server = new Server(false);
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @Override
    protected String baseUrl() {
        return server.url();
    }

    @Test
    void thereIsNoSpring() {
        assertThatThrownBy(() -> Class.forName("org.springframework.core.SpringVersion"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void aRepeatedRequestForTheSitemapMakesNoSession() {
        String first = Http.get(baseUrl() + "/sitemap.xml").body();
        HttpResponse<String> repeat = Http.get(baseUrl() + "/sitemap.xml");
        assertThat(repeat.body()).isEqualTo(first).contains(baseUrl() + "/products/42<");
        assertThat(repeat.headers().firstValue("Set-Cookie")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?push"})
    void afterALoaderAccessControlStillKnowsTheUser(String query) {
        browser.open("/members" + query);
        click("a");
        browser.waitForUrl("/members/room");
        assertThat(find("#out").isDisplayed()).isTrue();
    }
}
