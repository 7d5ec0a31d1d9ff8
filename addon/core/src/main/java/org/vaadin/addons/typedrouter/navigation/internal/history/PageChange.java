package org.vaadin.addons.typedrouter.navigation.internal.history;

import com.vaadin.flow.component.Component;
import org.jspecify.annotations.Nullable;

/**
 * What the user should notice of a new page.
 *
 * @param content the outermost view that has changed
 * @param leaves whether a page is left, whose scroll positions must be saved before the DOM changes
 * @param transition "forward", "back" or empty
 * @param focus whether to move focus to the content and announce the title
 * @param keepFocus whether to leave focus where it is all the same
 */
public record PageChange(
        @Nullable Component content,
        boolean leaves,
        String transition,
        BrowserCommand.Scroll scroll,
        boolean focus,
        boolean keepFocus) {}
