package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.Component;
import java.util.regex.Pattern;

/** Names elements for View Transitions. */
public final class Transitions {

    private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w-]*");

    private Transitions() {}

    /**
     * Makes a component move to the place of the one with the same name on the next page. A name must be unique within
     * a page, so put an id in it.
     *
     * @throws IllegalArgumentException if the name is no CSS identifier
     */
    public static void share(Component component, String name) {
        component.getElement().getStyle().set("view-transition-name", requireName(name));
    }

    static String requireName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "A transition's name must start with a letter and have only letters, digits, - and _");
        }
        return name;
    }
}
