package org.vaadin.addons.typedrouter.testkit.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vaadin.addons.typedrouter.match.internal.PathMatch;
import org.vaadin.addons.typedrouter.match.internal.RouteMatcher;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Follows the URLs that a contract promises through today's routes, and says what has become of them. */
public final class Breaches {

    private static final int LONGEST_SHOWN = 100;

    private final LiveRoutes live;
    private final List<RoutePromise> today;
    private final Set<String> found = new LinkedHashSet<>();
    private final List<RoutePromise> promised;

    public Breaches(LiveRoutes live, List<RoutePromise> today, List<RoutePromise> promised) {
        this.live = live;
        this.today = today;
        this.promised = promised;
    }

    public List<String> all() {
        promised.forEach(this::check);
        checkTakenOver();
        return List.copyOf(found);
    }

    private void check(RoutePromise old) {
        for (RoutePattern form : old.forms()) {
            List<String> paths = old.samples(form);
            if (paths.isEmpty()) {
                checkWithoutSample(old, form);
            } else if (paths.stream().allMatch(path -> stillShows(old, form, path))) {
                checkPage(old, paths.get(0), requireNonNull(live.follow(paths.get(0))));
            }
        }
    }

    /** No text is known that its codec reads, so all that can be asked is that the pattern and the types are still there. */
    private void checkWithoutSample(RoutePromise old, RoutePattern form) {
        Optional<Node> same = live.routes()
                .filter(route -> hasShape(live.promiseOf(route), form)
                        && typesOf(live.promiseOf(route)).equals(typesOf(old)))
                .findFirst();
        if (same.isEmpty()) {
            found.add("/" + form + " is gone, or its values have other types than " + typesOf(old)
                    + ". Keep it, or add a redirect from it that reads those types.");
        } else if (same.get().forwarding() == null) {
            checkPage(old, "/" + form, new LiveRoutes.Landing(same.get(), false, true, Map.of()));
        }
    }

    private static List<String> typesOf(RoutePromise route) {
        return route.path().stream().map(ValuePromise::type).toList();
    }

    private static boolean hasShape(RoutePromise route, RoutePattern form) {
        return route.forms().stream().map(RoutePromise::shapeOf).anyMatch(RoutePromise.shapeOf(form)::equals);
    }

    private boolean stillShows(RoutePromise old, RoutePattern form, String path) {
        LiveRoutes.Landing landing = live.follow(path);
        String remedy = today.stream().anyMatch(route -> hasShape(route, form))
                ? "Let " + old.pattern() + " take that path again, or redirect it."
                : "Add redirect(\"" + form + "\", ...) to its new place.";
        if (landing == null) {
            // A redirect to a view that is in no tree leads nowhere as far as the routes tell.
            boolean asBefore = old.page().isEmpty()
                    && today.stream().anyMatch(route -> route.redirects() && hasShape(route, form));
            if (!asBefore) {
                found.add(shown(path) + " would no longer be found. " + remedy);
            }
            return false;
        }
        RoutePromise now = live.promiseOf(landing.route());
        boolean fellThrough = now.pattern().endsWith(RoutePattern.SPLAT)
                && now.path().stream().noneMatch(value -> value.name().equals(RoutePattern.SPLAT));
        boolean couldBeRenamed = today.stream().noneMatch(route -> route.page().equals(old.page()));
        boolean isOtherPage = !now.page().equals(old.page())
                && (landing.redirected()
                        ? fellThrough || (old.redirects() && !old.page().isEmpty() && !couldBeRenamed)
                        : !couldBeRenamed || !hasShape(now, form));
        if (isOtherPage) {
            found.add(shown(path) + " showed " + old.page() + ", and would show " + now.page() + " of " + now.pattern()
                    + ". " + remedy);
            return false;
        }
        if (landing.redirected()
                && !old.redirects()
                && now.page().equals(old.page())
                && !passesValuesOn(form, path, landing)) {
            found.add(shown(path)
                    + " would be redirected to other values than its own. Pass each parameter on, in its own place.");
            return false;
        }
        for (RoutePattern other : landing.redirected() ? List.<RoutePattern>of() : now.forms()) {
            if (RoutePromise.shapeOf(other).equals(RoutePromise.shapeOf(form))
                    && Set.copyOf(other.names()).equals(Set.copyOf(form.names()))
                    && !other.names().equals(form.names())) {
                found.add(shown(path) + " was read as /" + form + ", and would be read as /" + other
                        + ". Keep the order of the parameters, or move the route and add a redirect.");
                return false;
            }
        }
        return true;
    }

    private static boolean passesValuesOn(RoutePattern form, String path, LiveRoutes.Landing landing) {
        RouteMatcher<RoutePattern> matcher = new RouteMatcher<>();
        matcher.add(List.of(form), form);
        Map<String, String> values =
                requireNonNull(matcher.match(path, match -> true)).values();
        return values.entrySet().stream()
                .allMatch(value ->
                        value.getValue().equals(landing.values().getOrDefault(value.getKey(), value.getValue())));
    }

    /** A new route can take paths from an old one, as {@code users/new} does from {@code users/:name}. */
    private void checkTakenOver() {
        RouteMatcher<RoutePromise> before = new RouteMatcher<>();
        promised.forEach(old -> before.add(
                List.of(RoutePattern.parse(old.pattern())),
                old,
                values -> old.path().stream()
                        .allMatch(value -> !values.containsKey(value.name()) || value.read(values.get(value.name())))));
        for (RoutePromise now : today) {
            if (promised.stream()
                    .noneMatch(old ->
                            old.pattern().equals(now.pattern()) && old.page().equals(now.page()))) {
                now.forms().stream()
                        .flatMap(form -> now.samples(form).stream().limit(1))
                        .forEach(path -> {
                            PathMatch<RoutePromise> match = before.match(path, PathMatch::fits);
                            RoutePromise old = match == null ? null : match.route();
                            if (old != null
                                    && !now.redirects()
                                    && !old.page().equals(now.page())
                                    && old.path().size()
                                            == old.forms().get(0).names().size()
                                    && !old.path().isEmpty()
                                    && today.stream()
                                            .anyMatch(route -> route.page().equals(old.page())
                                                    && route.pattern().equals(old.pattern()))) {
                                found.add(shown(path) + " showed " + old.page() + " of " + old.pattern()
                                        + ", and would show " + now.page()
                                        + ". Give the new route a path that the old one did not take.");
                            }
                        });
            }
        }
    }

    private void checkPage(RoutePromise old, String path, LiveRoutes.Landing landing) {
        RoutePromise now = live.promiseOf(landing.route());
        // A redirect to a page that was there before opens nothing.
        if (!old.redirects()
                && (!landing.redirected()
                        || promised.stream()
                                .noneMatch(other ->
                                        !other.redirects() && other.pattern().equals(now.pattern())))) {
            checkAccess(old, now);
        }
        for (ValuePromise value : old.path()) {
            now.path().stream()
                    .filter(other -> other.name().equals(value.name())
                            && !other.defaults().equals(value.defaults()))
                    .filter(other -> RoutePattern.parse(old.pattern()).isOptional(value.name()))
                    .forEach(other ->
                            found.add(old.pattern() + " without :" + value.name() + defaultChanged(value, other)));
        }
        old.keys().forEach(key -> checkKey(key, path, landing));
    }

    private void checkAccess(RoutePromise old, RoutePromise now) {
        if (!old.access().stream().allMatch(rule -> now.access().stream().anyMatch(other -> other.implies(rule)))) {
            found.add(
                    old.pattern() + " was open to " + AccessRule.describe(old.access()) + ", and would be open to "
                            + AccessRule.describe(now.access())
                            + ". Check the access annotations of its view and layouts, and that it is still inside those layouts.");
        }
        if (AccessRule.admitsNobody(now.access()) && !AccessRule.admitsNobody(old.access())) {
            found.add(old.pattern()
                    + " would be open to nobody. Give its view and each of its layouts an access annotation.");
        }
        old.outlets().forEach((name, rule) -> {
            if (now.outlets().containsKey(name)
                    && now.outlets().get(name).stream()
                            .noneMatch(other -> rule.stream().allMatch(other::implies))
                    && !rule.isEmpty()) {
                found.add("The outlet " + name + " of " + old.pattern() + " was open to " + AccessRule.describe(rule)
                        + ", and would be open to "
                        + AccessRule.describe(now.outlets().get(name))
                        + ". Check the access annotation of its content.");
            }
        });
        old.guards().stream()
                .filter(guard -> !now.guards().contains(guard))
                .forEach(guard -> found.add(old.pattern() + " is no longer behind the guard " + guard
                        + ". Put it back on the route or on one above it."));
    }

    private void checkKey(ValuePromise old, String path, LiveRoutes.Landing landing) {
        String example = old.examples().stream().findFirst().orElse("x");
        List<SearchSchema<?>> readers = live.schemasOf(landing.route())
                .filter(schema -> SchemaAccess.keyOf(schema, Map.entry(old.name(), example)) != null)
                .toList();
        if (readers.isEmpty() || !landing.keepsSearch()) {
            found.add(urlOf(path, old.name(), example) + " would lose its " + old.name() + ". "
                    + (readers.isEmpty()
                            ? "If the key has a new name, add @UrlKey(aliases = \"" + old.name()
                                    + "\") to its component."
                            : "Give the redirect a target with no query of its own."));
            return;
        }
        Optional<String> refused = old.examples().stream()
                .filter(text -> readers.stream().noneMatch(schema -> LiveRoutes.reads(schema, old.name(), text)))
                .findFirst();
        List<ValuePromise> candidates = live.promiseOf(landing.route()).keys().stream()
                .filter(key -> readers.stream()
                        .anyMatch(schema ->
                                key.name().equals(SchemaAccess.keyOf(schema, Map.entry(old.name(), example)))))
                .toList();
        ValuePromise now = candidates.contains(old) ? old : candidates.get(0);
        if (refused.isPresent() || (old.examples().isEmpty() && !old.type().equals(now.type()))) {
            found.add(urlOf(path, old.name(), refused.orElse(example))
                    + " would no longer be read. Keep the type, constants and constraints of " + now.name()
                    + " as wide as they were, or read the old text with a codec.");
        } else if (old.isList()
                && !(now.isList()
                        && (old.separator().isEmpty() || old.separator().equals(now.separator())))) {
            found.add(shown(path) + "?" + old.name() + "=... was a list"
                    + (old.separator().isEmpty() ? "" : " separated by '" + old.separator() + "'")
                    + ", and would not be read as that. Keep the collection and its separator.");
        } else if (old.separator().isEmpty()
                && !now.separator().isEmpty()
                && old.examples().contains(Examples.TEXT)) {
            found.add(urlOf(path, old.name(), "a" + now.separator() + "b")
                    + " was one text, and would be read as two. Do without the separator, or give the list a new key.");
        } else if (!old.keepsDefault() && !old.defaults().equals(now.defaults())) {
            found.add(shown(path) + " without " + old.name() + defaultChanged(old, now));
        }
    }

    private static String defaultChanged(ValuePromise old, ValuePromise now) {
        return " meant " + describe(old.defaults()) + ", and would mean " + describe(now.defaults())
                + ". Keep the default.";
    }

    private static String describe(List<String> defaults) {
        return defaults.isEmpty() ? "no value" : "\"" + String.join(",", defaults) + "\"";
    }

    private static String urlOf(String path, String key, String text) {
        return shown(path + "?" + SearchParams.of(key, text).toQueryString());
    }

    private static String shown(String url) {
        return url.length() <= LONGEST_SHOWN
                ? url
                : url.substring(0, LONGEST_SHOWN / 2) + "... (" + url.length() + " characters)";
    }
}
