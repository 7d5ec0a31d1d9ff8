package matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import accessmatrix.Login;
import accessmatrix.User;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** A session with {@link VaultApplication}, in which a user has logged in over HTTP. */
final class HttpSession {

    private final CookieManager cookies = new CookieManager();
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .cookieHandler(cookies)
            .build();
    private final String baseUrl;

    HttpSession(Login login, User.Account account) {
        baseUrl = VaultApplication.baseUrl(login);
        if (account.user == null) {
            get("/");
            return;
        }
        send(
                switch (login) {
                    case CLASS -> post("/signin", account.user);
                    case PATH -> post("/login", account.user);
                    case OAUTH2 -> to(VaultApplication.PROVIDER).header(OutsideLogins.USER_HEADER, account.user);
                    case CONTAINER -> post("/container-login", account.user);
                });
        assertThat(get("/whoami")).as("who has logged in").isEqualTo(account.user);
    }

    HttpCookie cookie() {
        return cookies.getCookieStore().getCookies().stream()
                .filter(each -> each.getName().equals("JSESSIONID"))
                .findFirst()
                .orElseThrow();
    }

    String get(String url) {
        return send(to(url));
    }

    private HttpRequest.Builder to(String url) {
        return HttpRequest.newBuilder(URI.create(baseUrl + url));
    }

    private HttpRequest.Builder post(String url, String user) {
        return to(url).header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("username=" + user + "&password=" + user));
    }

    private String send(HttpRequest.Builder request) {
        return assertDoesNotThrow(() -> client.send(request.build(), HttpResponse.BodyHandlers.ofString()))
                .body();
    }
}
