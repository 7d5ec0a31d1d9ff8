package org.vaadin.addons.typedrouter.match.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What forms have in common that differ only in their static text and their names. Shapes sort in rank order.
 *
 * @param steps one for each segment before the splat
 */
record Shape(List<Step> steps, boolean splat) implements Comparable<Shape> {

    /** Static text, or a parameter with this many characters around its value. */
    record Step(boolean isStatic, int prefix, int suffix) {

        /** Static text first, then the parameter with more text around it, and then that with the longer prefix. */
        private static final Comparator<Step> RANK = Comparator.comparing(Step::isStatic)
                .thenComparingInt(Step::affixLength)
                .thenComparingInt(Step::prefix)
                .reversed();

        boolean hasText() {
            return isStatic || affixLength() > 0;
        }

        int affixLength() {
            return prefix + suffix;
        }
    }

    static Shape of(Form form) {
        List<Step> steps = new ArrayList<>();
        for (Segment segment : form.segments()) {
            if (!segment.isSplat()) {
                steps.add(new Step(
                        segment.isStatic(),
                        segment.prefix().length(),
                        segment.suffix().length()));
            }
        }
        return new Shape(List.copyOf(steps), form.endsInSplat());
    }

    @Override
    public int compareTo(Shape other) {
        for (int i = 0; i < Math.min(steps.size(), other.steps.size()); i++) {
            int order = Step.RANK.compare(steps.get(i), other.steps.get(i));
            if (order != 0) {
                return order;
            }
        }
        // Where both fit one path, the shorter goes on with a splat.
        return steps.size() == other.steps.size()
                ? Boolean.compare(splat, other.splat)
                : other.steps.size() - steps.size();
    }
}
