package org.vaadin.addons.typedrouter.navigation.internal.view;

/** Which of the views that show a navigation must build anew, although it could keep them. */
public enum Rebuild {
    NOTHING,
    VIEW,
    ALL
}
