package org.vaadin.addons.typedrouter.url;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * A URL inside the application: path, search and fragment, with no host, context path or servlet mapping.
 *
 * <p>Instances are immutable. {@link #toString()} gives text such as {@code /products?page=2#top}.
 */
public final class AppUrl implements Serializable {

    private static final long serialVersionUID = 1L;

    private final String path;
    private final SearchParams search;
    private final String encodedFragment;

    private AppUrl(String path, SearchParams search, String encodedFragment) {
        this.path = path;
        this.search = search;
        this.encodedFragment = encodedFragment;
    }

    /**
     * Reads a URL that starts with one slash.
     *
     * @throws IllegalArgumentException if a browser could take it for a URL outside the application
     */
    public static AppUrl parse(String url) {
        return tryParse(url)
                .orElseThrow(() -> new IllegalArgumentException("Not a path inside the application: " + forLog(url)
                        + ". It must start with one / and have no . or .. segment."));
    }

    /**
     * Reads a value that cannot be trusted, such as a "return to" parameter. The result is empty unless the value is a
     * path inside the application: {@code https://host}, {@code //host} and {@code /\host} are not.
     */
    public static Optional<AppUrl> tryParse(@Nullable String url) {
        if (url == null
                || !url.startsWith("/")
                || !StandardCharsets.UTF_8.newEncoder().canEncode(url)) {
            return Optional.empty();
        }
        // Browsers read a backslash as a slash and drop tabs and line breaks before they look for a host.
        if (url.length() > 1 && (url.charAt(1) == '/' || url.charAt(1) == '\\' || url.charAt(1) < ' ')) {
            return Optional.empty();
        }
        int hash = url.indexOf('#');
        String rest = hash < 0 ? url : url.substring(0, hash);
        int mark = rest.indexOf('?');
        String path = PathText.toAscii(mark < 0 ? rest : rest.substring(0, mark));
        for (String segment : PathText.split(path)) {
            if (PathText.isDotSegment(PathText.decode(segment))) {
                return Optional.empty();
            }
        }
        return Optional.of(new AppUrl(
                path,
                mark < 0 ? SearchParams.empty() : SearchParams.parse(rest.substring(mark)),
                hash < 0 ? "" : PathText.toAscii(url.substring(hash + 1))));
    }

    private static String forLog(String text) {
        return text.substring(0, Math.min(text.length(), 100)).replaceAll("[^\\x20-\\x7e]", "?");
    }

    /** Returns the path, percent-encoded, with its leading slash. */
    public String path() {
        return path;
    }

    /** Returns the query. */
    public SearchParams search() {
        return search;
    }

    /** Returns the decoded fragment without its {@code #}, or an empty string. */
    public String fragment() {
        return PathText.decode(encodedFragment);
    }

    /**
     * Returns this URL with another path, which is percent-encoded already.
     *
     * @throws IllegalArgumentException unless it is a path inside the application, with no query or fragment
     */
    public AppUrl withPath(String path) {
        if (path.indexOf('?') >= 0 || path.indexOf('#') >= 0) {
            throw new IllegalArgumentException("A path cannot have ? or #, but is " + forLog(path) + ". Escape them.");
        }
        return new AppUrl(parse(path).path, search, encodedFragment);
    }

    /** Returns this URL with another query. */
    public AppUrl withSearch(SearchParams search) {
        return new AppUrl(path, requireNonNull(search, "search"), encodedFragment);
    }

    /** Returns this URL with another fragment, given as plain text. An empty one removes it. */
    public AppUrl withFragment(String fragment) {
        return fragment.equals(fragment()) ? this : new AppUrl(path, search, PathText.encode(fragment));
    }

    /** Returns the URL relative to the page's {@code <base>}, which is how Vaadin's anchors take it. */
    public String toHref() {
        String relative = toString().substring(1);
        // An empty path would mean the current document, and a colon could be read as a scheme.
        return path.length() == 1 || path.indexOf(':') >= 0 ? "./" + relative : relative;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AppUrl url
                && path.equals(url.path)
                && search.equals(url.search)
                && encodedFragment.equals(url.encodedFragment);
    }

    @Override
    public int hashCode() {
        return Objects.hash(path, search, encodedFragment);
    }

    /** Returns the URL in ASCII, with a leading slash. */
    @Override
    public String toString() {
        return path
                + (search.isEmpty() ? "" : "?" + search.toQueryString())
                + (encodedFragment.isEmpty() ? "" : "#" + encodedFragment);
    }
}
