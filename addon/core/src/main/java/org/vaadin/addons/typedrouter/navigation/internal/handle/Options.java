package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.state.OptionFlag;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.DestinationValues;

/** What an application asked for, with its own records still in it. {@link StoredOptions} is the form that a UI can hold. */
public final class Options implements NavigateOptions, Cloneable {

    public static final NavigateOptions PUSH = new Options(true);
    public static final NavigateOptions REPLACE = new Options(false);
    public static final NavigateOptions BURST = new Options(true).with(OptionFlag.BURST);

    private final boolean push;
    private @Nullable Record state;
    private @Nullable String fragment;
    private @Nullable Boolean resetScroll;
    private Duration debounce = Duration.ZERO;
    private @Nullable Object mask;
    private List<OptionFlag> flags = List.of();

    private Options(boolean push) {
        this.push = push;
    }

    /** Turns the records into text, or throws if one is invalid. */
    public static StoredOptions toStored(NavigateOptions options) {
        Options o = (Options) options;
        return new StoredOptions(
                o.push,
                o.state == null ? null : EntryState.encode(o.state, RouterApp.current()),
                o.fragment,
                o.resetScroll,
                (int) o.debounce.toMillis(),
                o.mask instanceof Destination shown
                        ? NestedRouters.tableOf(DestinationValues.typeOf(shown))
                                .addressOf(shown)
                                .url()
                                .toString()
                        : (String) o.mask,
                o.flags);
    }

    @Override
    public NavigateOptions withState(Record value) {
        return copy(next -> next.state = requireNonNull(value, "state"));
    }

    @Override
    public NavigateOptions withFragment(String value) {
        return copy(next -> next.fragment = requireNonNull(value, "fragment"));
    }

    @Override
    public NavigateOptions keepScroll() {
        return copy(next -> next.resetScroll = false);
    }

    @Override
    public NavigateOptions resetScroll() {
        return copy(next -> next.resetScroll = true);
    }

    @Override
    public NavigateOptions keepFocus() {
        return with(OptionFlag.KEEP_FOCUS);
    }

    @Override
    public NavigateOptions withDebounce(Duration delay) {
        if (delay.isNegative() || delay.compareTo(Duration.ofMinutes(1)) > 0) {
            throw new IllegalArgumentException("A debounce must be between zero and a minute, but is " + delay);
        }
        return copy(next -> next.debounce = delay);
    }

    @Override
    public NavigateOptions relativeToPath() {
        return with(OptionFlag.BY_PATH);
    }

    @Override
    public NavigateOptions withTransition() {
        return with(OptionFlag.TRANSITION);
    }

    @Override
    public NavigateOptions ignoreBlockers() {
        return with(OptionFlag.IGNORE_BLOCKERS);
    }

    @Override
    public NavigateOptions withMask(Destination shown) {
        return copy(next -> next.mask = requireNonNull(shown, "shown"));
    }

    @Override
    public NavigateOptions withMask(String shown) {
        return copy(next -> next.mask = requireNonNull(shown, "shown"));
    }

    @Override
    public NavigateOptions unmaskOnReload() {
        return with(OptionFlag.UNMASK_ON_RELOAD);
    }

    private Options with(OptionFlag flag) {
        return copy(next -> next.flags = StoredOptions.with(flags, flag));
    }

    private Options copy(Consumer<Options> change) {
        try {
            Options next = (Options) clone();
            change.accept(next);
            return next;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
