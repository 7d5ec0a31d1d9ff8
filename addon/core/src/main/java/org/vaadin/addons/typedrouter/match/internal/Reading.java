package org.vaadin.addons.typedrouter.match.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * How one form of a route reads a path. It has no static text, so routes of one shape can share theirs.
 *
 * @param ends see {@link Form#ends()}
 * @param takes answers {@link PathMatch#fits()}
 * @param forms all forms of the route, with this one at {@code rank}; none if there is no other
 */
record Reading(
        List<Capture> captures, List<Integer> ends, Predicate<Map<String, String>> takes, List<Form> forms, int rank) {

    /** Tells whether the splat would get a {@code .} or {@code ..} between slashes that were escaped. */
    boolean climbsIn(DecodedPath path) {
        return path.wasEscaped()
                && captures.stream()
                        .filter(Capture::splat)
                        .flatMap(splat -> PathText.split(splat.valueIn(path)).stream())
                        .anyMatch(PathText::isDotSegment);
    }

    static Reading of(List<Form> forms, int rank, Predicate<Map<String, String>> takes) {
        Form form = forms.get(rank);
        return new Reading(Capture.allOf(form), form.ends(), takes, forms.size() == 1 ? List.of() : forms, rank);
    }
}
