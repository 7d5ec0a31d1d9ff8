package matrix;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import org.apache.catalina.Globals;
import org.apache.catalina.WebResourceRoot;
import org.apache.catalina.realm.GenericPrincipal;
import org.apache.catalina.realm.RealmBase;

/** The logins that are not Spring Security's own: a mock OAuth2 provider, and Tomcat's realm. A user's password and role are their name. */
final class OutsideLogins implements Filter {

    /** Names the user who agrees at the provider. Without it, the provider shows a page. */
    static final String USER_HEADER = "X-User";

    @Override
    public void init(FilterConfig config) {
        RealmBase realm = new RealmBase() {
            @Override
            public Principal authenticate(String name, String password) {
                return getPassword(name).equals(password) ? getPrincipal(name) : null;
            }

            @Override
            protected String getPassword(String name) {
                return name;
            }

            @Override
            protected Principal getPrincipal(String name) {
                return new GenericPrincipal(name, List.of("ROLE_" + name.toUpperCase(Locale.ROOT)));
            }
        };

        ((WebResourceRoot) config.getServletContext().getAttribute(Globals.RESOURCES_ATTR))
                .getContext()
                .setRealm(realm);
    }

    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) in;
        HttpServletResponse response = (HttpServletResponse) out;
        switch (request.getRequestURI()) {
            case "/container-login" -> {
                request.getSession();
                request.login(request.getParameter("username"), request.getParameter("password"));
            }
            case "/provider/authorize" -> authorize(request, response);
            case "/provider/token" ->
                send(
                        response,
                        "application/json",
                        "{\"token_type\":\"Bearer\",\"access_token\":\"" + request.getParameter("code") + "\"}");
            case "/provider/user" -> {
                String name = request.getHeader("Authorization").substring("Bearer ".length());
                send(
                        response,
                        "application/json",
                        "{\"name\":\"" + name + "\",\"role\":\"" + name.toUpperCase(Locale.ROOT) + "\"}");
            }
            default -> chain.doFilter(request, response);
        }
    }

    private static void authorize(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String user = request.getHeader(USER_HEADER);
        if (user == null) {
            send(response, "text/html", "<p id=provider>The provider</p>");
        } else {
            response.sendRedirect(request.getParameter("redirect_uri") + "?code=" + user + "&state="
                    + URLEncoder.encode(request.getParameter("state"), StandardCharsets.UTF_8));
        }
    }

    private static void send(HttpServletResponse response, String type, String body) throws IOException {
        response.setContentType(type);
        response.getWriter().print(body);
    }
}
