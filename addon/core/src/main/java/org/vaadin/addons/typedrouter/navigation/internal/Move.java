package org.vaadin.addons.typedrouter.navigation.internal;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;

/** {@link NavigateOptions} in a form that a UI can hold. A null part was not given. */
public record Move(
        boolean push,
        @Nullable String state,
        @Nullable String fragment,
        @Nullable Boolean resetScroll,
        int debounceMillis,
        @Nullable String mask,
        boolean byPath,
        boolean transition,
        boolean ignoreBlockers,
        boolean unmaskOnReload,
        boolean keepFocus)
        implements Serializable {

    public static final Move PUSH = new Move(true, null, null, null, 0, null, false, false, false, false, false);
    public static final Move REPLACE = PUSH.replacing();

    Move replacing() {
        return new Move(
                false,
                state,
                fragment,
                resetScroll,
                debounceMillis,
                mask,
                byPath,
                transition,
                ignoreBlockers,
                unmaskOnReload,
                keepFocus);
    }
}
