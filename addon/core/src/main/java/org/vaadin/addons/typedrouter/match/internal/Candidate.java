package org.vaadin.addons.typedrouter.match.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One form of a route, and a link to the next that has the same shape and static text. */
final class Candidate<R> {

    final R route;
    final Predicate<Map<String, String>> takes;
    final Form form;
    final Capture[] captures;

    /** The static text of each segment that has some, each with a slash after it. */
    final char[] text;

    /** All forms of the route, with this one at {@code rank}; null if there is no other. */
    final @Nullable List<Form> forms;

    final int rank;

    @Nullable
    Candidate<R> next;

    Candidate(R route, Predicate<Map<String, String>> takes, List<Form> forms, int rank, Capture[] captures) {
        this.route = route;
        this.takes = takes;
        this.form = forms.get(rank);
        this.captures = captures;
        this.text = form.staticTexts().stream()
                .map(part -> part + "/")
                .collect(Collectors.joining())
                .toCharArray();
        this.forms = forms.size() == 1 ? null : forms;
        this.rank = rank;
    }

    /** Returns this and those after it. */
    Stream<Candidate<R>> chain() {
        return Stream.iterate(this, Objects::nonNull, candidate -> candidate.next);
    }
}
