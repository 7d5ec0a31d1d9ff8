package org.vaadin.addons.typedrouter.match.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * A chain of patterns with each optional segment either taken or left out.
 *
 * @param ends for each level of the chain, how many of the segments belong to it and to those before it
 */
record Form(List<Segment> segments, List<Integer> ends) {

    /** Orders the forms of one route. The sort is stable, so among equals the earlier optional is filled first. */
    static final Comparator<Form> MOST_SPECIFIC_FIRST = Comparator.<Form>comparingLong(
                    form -> form.count(Segment::isStatic))
            .thenComparingLong(form -> form.count(Segment::hasAffix))
            .thenComparingInt(form -> form.segments().size())
            .reversed();

    /** Returns every form of a chain: the fullest first, and an earlier optional taken before a later one. */
    static List<Form> expand(List<RoutePattern> chain) {
        RoutePattern whole = chain.stream().reduce(RoutePattern.EMPTY, RoutePattern::concat);
        int count = 1 << whole.segments().stream().filter(Segment::optional).count();
        List<Form> forms = new ArrayList<>(count);
        for (int omitted = 0; omitted < count; omitted++) {
            List<Segment> segments = new ArrayList<>();
            List<Integer> ends = new ArrayList<>();
            int bit = count;
            for (RoutePattern level : chain) {
                for (Segment segment : level.segments()) {
                    if (segment.optional()) {
                        bit >>= 1;
                    }
                    if (!segment.optional() || (omitted & bit) == 0) {
                        segments.add(segment);
                    }
                }
                ends.add(segments.size());
            }
            forms.add(new Form(List.copyOf(segments), List.copyOf(ends)));
        }
        return forms;
    }

    boolean matches(List<String> decoded) {
        int fixed = endsInSplat() ? segments.size() - 1 : segments.size();
        if (endsInSplat() ? decoded.size() < fixed : decoded.size() != fixed) {
            return false;
        }
        for (int i = 0; i < fixed; i++) {
            if (!segments.get(i).takes(decoded.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the text of each segment that has some, which for a parameter is its prefix and suffix joined. */
    List<String> staticTexts() {
        return segments.stream()
                .filter(segment -> segment.isStatic() || segment.hasAffix())
                .map(segment -> segment.isStatic() ? segment.text() : segment.prefix() + segment.suffix())
                .toList();
    }

    private long count(Predicate<Segment> kind) {
        return segments.stream().filter(kind).count();
    }

    boolean endsInSplat() {
        return !segments.isEmpty() && segments.get(segments.size() - 1).isSplat();
    }
}
