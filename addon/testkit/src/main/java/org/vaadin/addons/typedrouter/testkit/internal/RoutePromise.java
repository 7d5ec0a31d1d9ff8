package org.vaadin.addons.typedrouter.testkit.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.match.internal.RoutePattern;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * What the contract says about one route.
 *
 * @param page the simple name of the view that shows, after any redirect. It only tells a page that has moved from one that has been renamed
 * @param access the rules of the view and its layouts, all of which a user must meet
 * @param outlets the same for the content of each named outlet
 */
public record RoutePromise(
        String pattern,
        String page,
        boolean redirects,
        List<AccessRule> access,
        Map<String, List<AccessRule>> outlets,
        List<String> guards,
        List<ValuePromise> path,
        List<ValuePromise> keys) {

    private static final Pattern PARAMETER = Pattern.compile("\\{:[\\w-]+}|(?<![\\p{L}\\d]):[\\w-]+");

    /** Returns the patterns that this one stands for: one for each choice of its optional segments, the fullest first. */
    List<RoutePattern> forms() {
        List<String> forms = List.of("");
        for (String segment : PathText.split(pattern)) {
            boolean optional = segment.endsWith("?");
            String kept = "/" + (optional ? segment.substring(0, segment.length() - 1) : segment);
            forms = forms.stream()
                    .flatMap(form -> optional ? Stream.of(form + kept, form) : Stream.of(form + kept))
                    .toList();
        }
        return forms.stream().map(RoutePattern::parse).toList();
    }

    static String shapeOf(RoutePattern form) {
        return PARAMETER.matcher(form.toString()).replaceAll(":");
    }

    /** Returns paths of a form that between them have each example of each value. There are none if a value has no example. */
    List<String> samples(RoutePattern form) {
        Map<String, String> first = new HashMap<>(Map.of(RoutePattern.SPLAT, "any/path"));
        List<ValuePromise> values = path.stream()
                .filter(value -> form.names().contains(value.name()))
                .toList();
        values.forEach(value -> first.compute(
                value.name(),
                (name, unused) -> value.examples().stream().findFirst().orElse(null)));
        form.names().stream()
                .filter(name -> values.stream().noneMatch(value -> value.name().equals(name)))
                .forEach(name -> first.putIfAbsent(name, "1"));
        if (!first.keySet().containsAll(form.names())) {
            return List.of();
        }
        Set<String> samples = new LinkedHashSet<>(List.of(form.build(first)));
        for (ValuePromise value : values) {
            for (String example : value.examples()) {
                Map<String, String> one = new HashMap<>(first);
                one.put(value.name(), example);
                samples.add(form.build(one));
            }
        }
        return List.copyOf(samples);
    }
}
