package org.vaadin.addons.typedrouter.navigation;

/** Implemented by a kept-alive view that wants to know when it is put away and when it returns. */
public interface KeepAliveObserver {

    /** The view has been detached and is kept. */
    default void onKept() {}

    /** The view is attached again, and its handles read the new URL. */
    default void onRestored() {}
}
