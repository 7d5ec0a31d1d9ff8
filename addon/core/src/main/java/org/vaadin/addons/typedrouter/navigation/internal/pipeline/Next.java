package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

/** What a step tells its navigation to do. After a wait, the same step runs again. */
enum Next {
    GO_ON,
    STOP,
    /** A blocker or a leave observer is asking the user. */
    AWAIT_USER,
    /** The browser is to tell the name of its window. */
    AWAIT_WINDOW,
    /** Flow's renderer shows the route. */
    AWAIT_FLOW,
    AWAIT_LOADERS,
    /** The thread is not serving the UI's user, so there is nobody to ask the gate about. */
    AWAIT_REQUEST
}
