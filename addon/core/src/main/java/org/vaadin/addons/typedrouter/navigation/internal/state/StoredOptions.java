package org.vaadin.addons.typedrouter.navigation.internal.state;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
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
        List<OptionFlag> flags)
        implements Serializable {

    public static final StoredOptions PUSH = new StoredOptions(true, null, null, null, 0, null, List.of());
    public static final StoredOptions REPLACE = new StoredOptions(false, null, null, null, 0, null, List.of());

    public boolean byPath() {
        return flags.contains(OptionFlag.BY_PATH);
    }

    public boolean transition() {
        return flags.contains(OptionFlag.TRANSITION);
    }

    public boolean ignoreBlockers() {
        return flags.contains(OptionFlag.IGNORE_BLOCKERS);
    }

    public boolean unmaskOnReload() {
        return flags.contains(OptionFlag.UNMASK_ON_RELOAD);
    }

    public boolean burst() {
        return flags.contains(OptionFlag.BURST);
    }

    public boolean keepFocus() {
        return flags.contains(OptionFlag.KEEP_FOCUS);
    }

    public StoredOptions ignoringBlockers() {
        return new StoredOptions(
                push, state, fragment, resetScroll, debounceMillis, mask, with(flags, OptionFlag.IGNORE_BLOCKERS));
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
                with(flags, OptionFlag.KEEP_FOCUS));
    }

    public static List<OptionFlag> with(List<OptionFlag> flags, OptionFlag more) {
        return Stream.concat(flags.stream(), Stream.of(more))
                .distinct()
                .sorted()
                .toList();
    }
}
