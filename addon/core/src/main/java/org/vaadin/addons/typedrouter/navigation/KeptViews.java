package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.List;

/** The views that a UI keeps alive while they are not showing. Applications do not implement this interface. */
public interface KeptViews {

    /**
     * Names a kept view.
     *
     * @param view its class
     * @param path the path of its route when it was left, such as {@code /products/42}
     */
    record Entry(Class<? extends Component> view, String path) implements Serializable {}

    /** Returns the kept views, least recently used first. */
    List<Entry> list();

    /** Drops one, so that the next visit builds it anew. */
    void drop(Entry entry);

    /** Drops all instances of a view. */
    void drop(Class<? extends Component> view);

    /** Drops all. */
    void clear();
}
