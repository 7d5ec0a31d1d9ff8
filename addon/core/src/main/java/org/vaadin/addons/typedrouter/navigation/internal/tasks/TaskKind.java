package org.vaadin.addons.typedrouter.navigation.internal.tasks;

/** What a task is for. One kind never uses up the places of another. */
public enum TaskKind {
    AWAITED_LOAD("loads that a request has waited for"),
    BACKGROUND_LOAD("deferred, streamed or preloaded loads"),
    MUTATION("mutations");

    final String plural;

    TaskKind(String plural) {
        this.plural = plural;
    }
}
