package org.vaadin.addons.typedrouter.flow.document;

import com.vaadin.flow.internal.BootstrapHandlerHelper;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Reads and makes the URLs around a servlet request. It reads no forwarded header itself: only the container knows which proxy to trust. */
public final class RequestUrls {

    private RequestUrls() {}

    /** Returns the URL inside the servlet, as the browser has spelled it. */
    static Optional<AppUrl> inApp(HttpServletRequest request) {
        return below(request, request.getContextPath() + request.getServletPath());
    }

    /**
     * Returns the request's URL without its first segments, as many as {@code start} has. They are counted and not compared, because the
     * request may have escaped them in any way.
     */
    public static Optional<AppUrl> below(HttpServletRequest request, String start) {
        List<String> segments = PathText.split(Objects.requireNonNullElse(request.getRequestURI(), ""));
        String path = segments.stream()
                .filter(segment -> !segment.isEmpty())
                .skip(PathText.split(start).size())
                .collect(Collectors.joining("/", "/", ""));
        String query = request.getQueryString();
        return AppUrl.tryParse(query == null ? path : path + "?" + query);
    }

    /** Returns what comes before a public URL of the application, in ASCII and with no slash at its end. */
    static String root(HttpServletRequest request, RouterSettings settings) {
        return root(request, request.getContextPath() + request.getServletPath(), settings);
    }

    /** @param start the context path and the mapping of Flow's servlet */
    static String root(HttpServletRequest request, String start, RouterSettings settings) {
        return settings.publicOrigin().orElseGet(() -> originOf(request)) + PathText.toAscii(start);
    }

    private static String originOf(HttpServletRequest request) {
        String host = request.getServerName();
        int port = request.getServerPort();
        boolean usualPort = port == (request.getScheme().equals("https") ? 443 : 80);
        return request.getScheme() + "://"
                + (host.contains(":") ? "[" + host.replaceAll("[^\\p{XDigit}:.]", "") + "]" : PathText.encode(host))
                + (usualPort ? "" : ":" + port);
    }

    /** Names where a document has moved. It is relative, as the page's base is, so that it holds behind any proxy and names no host. */
    static void setLocation(AppUrl target, IndexHtmlResponse index) {
        String base =
                BootstrapHandlerHelper.getServiceUrl(index.getVaadinRequest()).replaceFirst("^\\./\\.\\.", "..");
        HttpServletRequest request = (HttpServletRequest) index.getVaadinRequest();
        String root = request.getContextPath() + request.getServletPath();
        boolean lacksSlash = !root.isEmpty() && request.getPathInfo() == null;
        index.getVaadinResponse()
                .setHeader(
                        "Location",
                        (lacksSlash ? "." + PathText.toAscii(root.substring(root.lastIndexOf('/'))) : base) + target);
    }
}
