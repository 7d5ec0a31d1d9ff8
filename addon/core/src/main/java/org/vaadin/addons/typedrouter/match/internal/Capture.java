package org.vaadin.addons.typedrouter.match.internal;

import java.util.ArrayList;
import java.util.List;

/** Where in a path a form finds one value. */
record Capture(String name, int index, int prefixLength, int suffixLength, boolean splat) {

    static List<Capture> allOf(Form form) {
        List<Capture> captures = new ArrayList<>();
        for (int i = 0; i < form.segments().size(); i++) {
            Segment segment = form.segments().get(i);
            if (!segment.isStatic()) {
                captures.add(new Capture(
                        segment.text(),
                        i,
                        segment.prefix().length(),
                        segment.suffix().length(),
                        segment.isSplat()));
            }
        }
        return captures;
    }

    String valueIn(DecodedPath path) {
        return splat ? path.rest(index) : path.inner(index, prefixLength, suffixLength);
    }
}
