package org.vaadin.addons.typedrouter.demo.data;

import java.util.Locale;

/** The kinds of product. */
public enum Category {
    LAMP,
    CHAIR,
    TABLE,
    VASE,
    SHELF,
    CLOCK;

    /** Returns the name as a word, such as "Lamp". */
    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Returns the key of its text. */
    public String key() {
        return "category." + name().toLowerCase(Locale.ROOT);
    }
}
