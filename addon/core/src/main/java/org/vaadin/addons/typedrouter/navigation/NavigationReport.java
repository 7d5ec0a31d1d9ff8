package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.component.UI;
import java.util.Optional;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A navigation that has ended. Applications do not implement this interface. */
public interface NavigationReport {

    /** How a navigation ended. */
    enum Outcome {
        /** The view shows. */
        SHOWN,
        /** No route matches, or the route said that there is nothing. */
        NOT_FOUND,
        /** Access control refused it and did not send the user to log in. */
        DENIED,
        /** An error view shows. */
        FAILED,
        /** The user stayed, or a newer navigation took over. */
        CANCELLED
    }

    /** Returns the UI that navigated. */
    UI ui();

    /** Returns the URL at which it ended. */
    AppUrl url();

    /** Returns the route's pattern or Flow's template, which is safe as a metric's tag; empty if no route matches. */
    Optional<String> pattern();

    /** Returns what it did to the history. */
    HistoryAction action();

    /** Returns how it ended. */
    Outcome outcome();

    /** Returns why an error or not-found view shows. */
    Optional<Throwable> error();
}
