package org.vaadin.addons.typedrouter.navigation.internal.matching;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.Fragments;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Works out the URL of a link, a navigation or a redirect. */
public final class UrlResolver implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final Pattern EXTERNAL =
            Pattern.compile("^[\\x00-\\x20]*+(?:[A-Za-z][A-Za-z0-9+.\\t\\r\\n-]*+:|[/\\\\]{2})");

    private final RouteEnvironment environment;
    private final TargetResolver targets;

    public UrlResolver(RouteEnvironment environment, TargetResolver targets) {
        this.environment = environment;
        this.targets = targets;
    }

    /** Refuses a target that names a scheme or a host. */
    public static void requireInApp(String to) {
        if (EXTERNAL.matcher(to).find()) {
            throw new IllegalArgumentException("A target with a scheme or a host is no path of this application. Use"
                    + " Link.external for another site, or start a relative path that has a colon with ./");
        }
    }

    /** Resolves a path from the route at a level of a page. */
    public Address resolve(String to, RouteState from, int level, boolean byPath) {
        requireInApp(to);
        RelativePaths.Resolved resolved =
                RelativePaths.resolve(levelPaths(from, level), from.url().path(), to, byPath);
        AppUrl url = AppUrl.parse(resolved.path()
                + (resolved.query() == null ? "" : "?" + resolved.query())
                + (resolved.fragment() == null ? "" : "#" + resolved.fragment()));
        return to.startsWith("#")
                ? Address.of(url.withSearch(from.url().search()))
                : new Address(url, Set.of(), resolved.query() != null);
    }

    public AppUrl resolve(Redirect redirect, RouteState from, int level) {
        Address address = redirect.destination()
                .map(environment.table()::addressOf)
                .orElseGet(() -> resolve(redirect.path().orElseThrow(), from, level, false));
        AppUrl url = address.hasSearch() || !redirect.keepsSearch()
                ? retaining(address, from)
                : address.url().withSearch(from.url().search());
        return url.fragment().isEmpty() ? Fragments.with(url, Fragments.of(from.url())) : url;
    }

    /** Returns the URL that a link on a page leads to, or throws if it is past a limit. */
    public AppUrl complete(Address address, RouteState from, StoredOptions options) {
        AppUrl url = retaining(address, from);
        url = options.fragment() == null ? url : url.withFragment(options.fragment());
        requireWithinLimits(url, null);
        environment.app().warnings().checkPath(url.path());
        return url;
    }

    /** Returns what the address bar is to show in place of a link's URL, or null. */
    public @Nullable AppUrl mask(RouteState from, int level, StoredOptions options) {
        return options.mask() == null
                ? null
                : complete(resolve(options.mask(), from, level, options.byPath()), from, StoredOptions.PUSH);
    }

    /**
     * Adds the keys that the target's routes retain, unless the link has decided on them. A query past a limit is not
     * read, or each link of a page would repeat it.
     */
    public AppUrl retaining(Address address, RouteState from) {
        AppUrl url = address.url();
        SearchParams current = from.url().search();
        RetainedSearch retained = new RetainedSearch(environment.table());
        if (current.isEmpty()
                || isPastALimit(current)
                || retained.partOf(current).isEmpty()) {
            return url;
        }
        Target target = targets.resolve(url.path(), false);
        return target == null ? url : url.withSearch(retained.carry(from, address, target));
    }

    /** Returns an earlier URL with today's values of what some routes retain. */
    public AppUrl refreshing(AppUrl earlier, List<Node> routes, SearchParams today) {
        RetainedSearch retained = new RetainedSearch(environment.table());
        return earlier.withSearch(SearchParams.of(Stream.concat(
                        earlier.search().pairs().stream().filter(pair -> !retained.isRetainedBy(routes, pair)),
                        today.pairs().stream().filter(pair -> retained.isRetainedBy(routes, pair)))
                .toList()));
    }

    /** Tells whether links lead to the same URLs under two queries, unless they are relative to the query itself. */
    public boolean retainsTheSame(SearchParams one, SearchParams other) {
        RetainedSearch retained = new RetainedSearch(environment.table());
        List<Map.Entry<String, String>> part = retained.partOf(one);
        return part.equals(retained.partOf(other)) && (part.isEmpty() || isPastALimit(one) == isPastALimit(other));
    }

    /** Returns the paths that {@code ..} steps through. A stock view has no tree, so its levels are its segments. */
    private static List<String> levelPaths(RouteState state, int level) {
        Target target = state.target();
        Matched matched = target.matched();
        if (matched != null) {
            List<String> levels = matched.levelPaths(level);
            return state.url().path().equals(target.path())
                    ? levels
                    : levels.stream()
                            .map(start -> asSpelled(start, state.url()))
                            .toList();
        }
        List<String> paths = new ArrayList<>(List.of("/"));
        if (level >= target.levels() - 1) {
            List<String> segments = PathText.split(target.path());
            for (int end = 1; end <= segments.size(); end++) {
                paths.add("/" + String.join("/", segments.subList(0, end)));
            }
        }
        return paths;
    }

    /** Gives a start of the routed path the spelling that it has in the URL, so that a page keeps one address. */
    private static String asSpelled(String start, AppUrl url) {
        List<String> segments = PathText.split(url.path());
        String spelled = "/"
                + String.join(
                        "/",
                        segments.subList(
                                0,
                                Math.min(segments.size(), PathText.split(start).size())));
        return TargetResolver.canonical(spelled).equals(start) ? spelled : start;
    }

    private boolean isPastALimit(SearchParams search) {
        UrlLimits limits = environment.app().limits();
        return search.size() > limits.maxPairs() || search.toQueryString().length() > limits.maxUrlLength();
    }

    /**
     * Throws if a URL is past a limit.
     *
     * @param before what a write starts from, which may have come in past a limit and can then be made shorter
     */
    public void requireWithinLimits(AppUrl url, @Nullable AppUrl before) {
        UrlLimits limits = environment.app().limits();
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

    public static InvalidSearchException tooMuch(String message) {
        return new InvalidSearchException(List.of(new UrlViolation("", "", message)));
    }
}
