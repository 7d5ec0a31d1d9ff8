package org.vaadin.addons.typedrouter.navigation.internal.view;

/** Says which of the views on the screen a navigation must build anew, even though it could reuse them. */
public enum Rebuild {
    NOTHING,
    VIEW,
    ALL
}
