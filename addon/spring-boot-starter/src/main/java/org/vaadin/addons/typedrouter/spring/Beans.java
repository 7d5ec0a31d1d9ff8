package org.vaadin.addons.typedrouter.spring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;

/** Bridges two conventions: in Spring the first in order prevails, and in the router's settings the last added. */
final class Beans {

    private Beans() {}

    static <T> List<T> lastToFirst(ObjectProvider<T> beans) {
        List<T> list = new ArrayList<>(beans.orderedStream().toList());
        Collections.reverse(list);
        return list;
    }
}
