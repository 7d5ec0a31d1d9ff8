package org.vaadin.addons.typedrouter.navigation.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Works out the URL of a link, a navigation or a redirect. */
public final class Addresses implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final Pattern EXTERNAL =
            Pattern.compile("^[\\x00-\\x20]*+(?:[A-Za-z][A-Za-z0-9+.\\t\\r\\n-]*+:|[/\\\\]{2})");

    private final UiRouter router;

    Addresses(UiRouter router) {
        this.router = router;
    }

    /** Refuses a target that names a scheme or a host. */
    public static void requireInApp(String to) {
        if (EXTERNAL.matcher(to).find()) {
            throw new IllegalArgumentException("A target with a scheme or a host is no path of this application. Use"
                    + " Link.external for another site, or start a relative path that has a colon with ./");
        }
    }

    /** Resolves a path from the route at a level of a screen. */
    public Address resolve(String to, Screen screen, int level, boolean byPath) {
        requireInApp(to);
        RelativePaths.Resolved resolved =
                RelativePaths.resolve(screen.levelPaths(level), screen.url().path(), to, byPath);
        AppUrl url = AppUrl.parse(resolved.path()
                + (resolved.query() == null ? "" : "?" + resolved.query())
                + (resolved.fragment() == null ? "" : "#" + resolved.fragment()));
        return to.startsWith("#")
                ? Address.of(url.withSearch(screen.url().search()))
                : new Address(url, Set.of(), resolved.query() != null);
    }

    AppUrl resolve(Redirect redirect, Screen from, int level) {
        Address address = redirect.destination()
                .map(router.app().table()::addressOf)
                .orElseGet(() -> resolve(redirect.path().orElseThrow(), from, level, false));
        AppUrl url = address.hasSearch() || !redirect.keepsSearch()
                ? retaining(address, from.url().search())
                : address.url().withSearch(from.url().search());
        return url.fragment().isEmpty() ? url.withFragment(from.url().fragment()) : url;
    }

    /** Returns the URL that a link on a screen leads to, or throws if it is past a limit. */
    public AppUrl complete(Address address, Screen from, Move move) {
        AppUrl url = retaining(address, from.url().search());
        url = move.fragment() == null ? url : url.withFragment(move.fragment());
        requireWithinLimits(url, null);
        router.app().warnings().checkPath(url.path());
        return url;
    }

    /** Returns what the address bar is to show in place of a link's URL, or null. */
    public @Nullable AppUrl mask(Mount mount, Move move) {
        return move.mask() == null
                ? null
                : complete(
                        resolve(move.mask(), mount.screen(), mount.level(), move.byPath()), mount.screen(), Move.PUSH);
    }

    /**
     * Adds the keys that the target's routes retain, unless the link has decided on them. A query past a limit is not
     * read, or each link of a page would repeat it.
     */
    AppUrl retaining(Address address, SearchParams current) {
        AppUrl url = address.url();
        RouteTable table = router.app().table();
        if (current.isEmpty()
                || isPastALimit(current)
                || table.retainedKeys().stream().noneMatch(current::has)) {
            return url;
        }
        Target target = Resolver.resolve(router, url.path(), false);
        if (target == null) {
            return url;
        }
        Set<String> keys = new HashSet<>();
        target.stockChain().forEach(layout -> keys.addAll(table.retainedBelow(layout)));
        new Screen(router, url, target).nodes().forEach(node -> keys.addAll(node.retained()));
        List<Map.Entry<String, String>> pairs = new ArrayList<>(url.search().pairs());
        for (Map.Entry<String, String> pair : current.pairs()) {
            String key = pair.getKey();
            if (keys.contains(key)
                    && !url.search().has(key)
                    && !address.decided().contains(key)) {
                pairs.add(pair);
            }
        }
        return url.withSearch(SearchParams.of(pairs));
    }

    private boolean isPastALimit(SearchParams search) {
        UrlLimits limits = router.app().limits();
        return search.size() > limits.maxPairs() || search.toQueryString().length() > limits.maxUrlLength();
    }

    /** @param before what a write starts from, which may have come in past a limit and can then be made shorter */
    void requireWithinLimits(AppUrl url, @Nullable AppUrl before) {
        UrlLimits limits = router.app().limits();
        int length = url.toString().length();
        if (length > limits.maxUrlLength()
                && (before == null || length > before.toString().length())) {
            throw tooMuch("The URL would have " + length + " characters, and the limit is " + limits.maxUrlLength());
        }
        int pairs = url.search().size();
        if (pairs > limits.maxPairs()
                && (before == null || pairs > before.search().size())) {
            throw tooMuch("The URL would have " + pairs + " pairs, and the limit is " + limits.maxPairs());
        }
    }

    static InvalidSearchException tooMuch(String message) {
        return new InvalidSearchException(List.of(new UrlViolation("", "", message)));
    }
}
