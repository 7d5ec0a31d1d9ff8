package servlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EagerLoadTest extends ServletTest {

    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        server = new Server(true);
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @Override
    protected String baseUrl() {
        return server.url();
    }

    @ParameterizedTest
    @CsvSource({
        "/products?page=2, 200",
        "/products/42, 200",
        "/products?page=0, 400",
        "/nope, 404",
        "/products/0, 404",
        "/products/lamp, 404",
        "/products/101, 404"
    })
    void thePageHasTheStatusOfItsView(String url, int status) throws Exception {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(baseUrl() + url)).build();

        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(status);
    }

    @Test
    void aReloadRunsOneLifecycle() {
        browser.open("/products?page=2");
        browser.reload();
        assertThat(find("[data-entered]").getDomAttribute("data-entered")).isEqualTo("1");
    }
}
