package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NotFoundException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * The target of a redirect route. Exactly one of the three forms is set.
 *
 * @param params the record that {@code typed} takes
 * @param moved the pattern of {@code path}, if that is a route's own and so can have optional parts
 */
public record Forwarding(
        @Nullable String path,
        @Nullable Destination fixed,
        @Nullable Class<? extends Record> params,
        @Nullable Function<Record, Destination> typed,
        @Nullable RoutePattern moved) {

    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\w):([A-Za-z_]\\w*)|\\*$");

    public static Forwarding toPath(String path) {
        return new Forwarding(requireNonNull(path, "to"), null, null, null, null);
    }

    public static Forwarding to(Destination destination) {
        return new Forwarding(null, requireNonNull(destination, "to"), null, null, null);
    }

    public static <P extends Record> Forwarding from(Class<P> params, Function<? super P, ? extends Destination> to) {
        return new Forwarding(null, null, params, values -> to.apply(params.cast(values)), null);
    }

    static Forwarding to(Node route) {
        return new Forwarding(route.patternText(), null, null, null, route.fullPattern());
    }

    /** Returns the parameters that the target path uses. */
    List<String> names() {
        if (moved != null) {
            return RouteRules.required(moved);
        }
        return path == null
                ? List.of()
                : PLACEHOLDER
                        .matcher(path)
                        .results()
                        .map(found -> name(found.group(1)))
                        .toList();
    }

    public Redirect redirect(Map<String, String> values, SchemaSettings settings) {
        if (moved != null) {
            try {
                return Redirect.to(moved.build(values));
            } catch (IllegalArgumentException noLinkCouldHoldThem) {
                throw new NotFoundException("The path has a value that " + path + " cannot have");
            }
        }
        if (path != null) {
            return Redirect.to(PLACEHOLDER
                    .matcher(path)
                    .replaceAll(found -> Matcher.quoteReplacement(encoded(name(found.group(1)), values))));
        }
        if (fixed != null) {
            return Redirect.to(fixed);
        }
        return Redirect.to(requireNonNull(typed).apply(Matched.read(requireNonNull(params), values, settings)));
    }

    private static String name(@Nullable String group) {
        return group == null ? RoutePattern.SPLAT : group;
    }

    private static String encoded(String name, Map<String, String> values) {
        String value = PathText.encode(values.getOrDefault(name, ""));
        return name.equals(RoutePattern.SPLAT) ? value.replace("%2F", "/") : value;
    }
}
