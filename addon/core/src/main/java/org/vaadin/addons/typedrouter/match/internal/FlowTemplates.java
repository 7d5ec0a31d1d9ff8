package org.vaadin.addons.typedrouter.match.internal;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes a pattern in the syntax of Flow's route registry, which compares static text and regular expressions with the
 * decoded segment.
 *
 * <p>Flow's own {@code :name?} is never used. Flow refuses it next to a route that ends just before it, and it hides a
 * sibling's empty wildcard, so whether it works would depend on the other routes.
 */
final class FlowTemplates {

    private FlowTemplates() {}

    static List<String> of(RoutePattern pattern) {
        return Form.expand(List.of(pattern)).stream()
                .map(form -> form.segments().stream()
                        .map(segment -> template(segment, pattern))
                        .collect(Collectors.joining("/")))
                .distinct()
                .toList();
    }

    private static String template(Segment segment, RoutePattern pattern) {
        return switch (segment.kind()) {
            case STATIC -> segment.text();
            case SPLAT -> ":" + splatName(pattern) + "*";
            case PARAMETER ->
                ":" + segment.text()
                        + (segment.hasAffix()
                                ? "(" + quote(segment.prefix()) + "[\\s\\S]+" + quote(segment.suffix()) + ")"
                                : "");
        };
    }

    private static String splatName(RoutePattern pattern) {
        StringBuilder name = new StringBuilder("splat");
        while (pattern.names().contains(name.toString())) {
            name.append('_');
        }
        return name.toString();
    }

    /** Flow looks for its own marks inside the expression too, so punctuation is written by number. */
    private static String quote(String text) {
        return text.codePoints()
                .mapToObj(c -> Character.isLetterOrDigit(c) || c == '@' || c == '-' || c == '_'
                        ? Character.toString(c)
                        : "\\x{" + Integer.toHexString(c) + "}")
                .collect(Collectors.joining());
    }
}
