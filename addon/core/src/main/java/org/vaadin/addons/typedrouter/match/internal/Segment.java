package org.vaadin.addons.typedrouter.match.internal;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * One segment of a pattern.
 *
 * @param text the static text, or the name of the parameter or splat
 * @param prefix static text before a parameter's value
 * @param suffix static text after a parameter's value
 * @param source the segment as it was declared
 */
record Segment(Kind kind, String text, String prefix, String suffix, boolean optional, String source)
        implements Serializable {

    enum Kind {
        STATIC,
        PARAMETER,
        SPLAT
    }

    static final Segment SPLAT = new Segment(Kind.SPLAT, RoutePattern.SPLAT, "", "", false, RoutePattern.SPLAT);

    boolean isStatic() {
        return kind == Kind.STATIC;
    }

    boolean isSplat() {
        return kind == Kind.SPLAT;
    }

    /** Tells whether this static text or parameter takes a decoded segment. */
    boolean takes(String decoded) {
        if (isStatic()) {
            return text.equals(decoded);
        }
        int end = decoded.length() - suffix.length();
        return prefix.length() < end
                && decoded.startsWith(prefix)
                && decoded.endsWith(suffix)
                && !PathText.isDotSegment(decoded.substring(prefix.length(), end));
    }

    boolean hasAffix() {
        return !prefix.isEmpty() || !suffix.isEmpty();
    }
}
