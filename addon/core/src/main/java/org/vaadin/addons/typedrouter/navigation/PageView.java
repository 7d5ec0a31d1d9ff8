package org.vaadin.addons.typedrouter.navigation;

import java.util.Optional;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * A page that the user has come to see. Its action is {@link HistoryAction#POP} after Back or Forward, and for the first page of a document,
 * which has no {@link #previousUrl()}. Applications do not implement this interface.
 */
public interface PageView extends NavigationReport {

    /** Returns the URL at which the page before it was left, or nothing for the first page of a document. */
    Optional<AppUrl> previousUrl();

    /** Tells whether it is the first page of a document that the user has reloaded. */
    boolean isReload();

    /** Returns its title, or an empty string. */
    String title();
}
