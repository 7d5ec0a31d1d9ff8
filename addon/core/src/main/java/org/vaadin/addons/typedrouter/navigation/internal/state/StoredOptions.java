package org.vaadin.addons.typedrouter.navigation.internal.state;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;

/** {@link NavigateOptions} in a form that a UI can hold. A null part was not given. */
public record StoredOptions(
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

    public static final StoredOptions PUSH =
            new StoredOptions(true, null, null, null, 0, null, false, false, false, false, false);
    public static final StoredOptions REPLACE = PUSH.replacing();

    public StoredOptions ignoringBlockers() {
        return new StoredOptions(
                push,
                state,
                fragment,
                resetScroll,
                debounceMillis,
                mask,
                byPath,
                transition,
                true,
                unmaskOnReload,
                keepFocus);
    }

    private StoredOptions replacing() {
        return new StoredOptions(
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

    /** Returns these options for a navigation that leaves focus alone, and the scroll position unless they say otherwise. */
    public StoredOptions inPlace() {
        return new StoredOptions(
                push,
                state,
                fragment,
                Boolean.TRUE.equals(resetScroll),
                debounceMillis,
                mask,
                byPath,
                transition,
                ignoreBlockers,
                unmaskOnReload,
                true);
    }
}
