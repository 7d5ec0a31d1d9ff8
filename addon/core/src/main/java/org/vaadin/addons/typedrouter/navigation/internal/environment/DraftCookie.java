package org.vaadin.addons.typedrouter.navigation.internal.environment;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The cookie by which a logout reaches the drafts of all tabs. The script gives it a random value when a form with drafts opens, and a draft
 * is good only while that value stays. It grants nothing.
 */
public final class DraftCookie {

    private DraftCookie() {}

    /** The name tells apart the applications of one host. The cookie's path cannot, as a proxy may change that. */
    public static String name(String contextPath) {
        return "typed-router-drafts" + contextPath.replaceAll("[^A-Za-z0-9]", "-");
    }

    /** Returns what deletes it, or nothing if the browser has none. */
    public static Optional<Cookie> deletion(HttpServletRequest request) {
        String name = name(request.getServletContext().getContextPath());
        if (Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .noneMatch(each -> each.getName().equals(name))) {
            return Optional.empty();
        }
        Cookie cookie = new Cookie(name, "");
        cookie.setPath("/");
        cookie.setMaxAge(0);
        cookie.setSecure(request.isSecure());
        return Optional.of(cookie);
    }
}
