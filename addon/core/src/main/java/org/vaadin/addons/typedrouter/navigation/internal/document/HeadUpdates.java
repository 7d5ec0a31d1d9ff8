package org.vaadin.addons.typedrouter.navigation.internal.document;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;

/** Keeps the browser's head tags true to the page. It is not stored with the session, so after a restore it sends them once more. */
public final class HeadUpdates {

    private final RouteEnvironment environment;
    private List<Object> madeFor = List.of();
    private @Nullable Map<String, String> sent;

    public HeadUpdates(RouteEnvironment environment) {
        this.environment = environment;
    }

    public void follow(RouteState state, @Nullable String title, Consumer<Map<String, String>> send) {
        List<Object> inputs = List.of(state, environment.locale(), Objects.requireNonNullElse(title, ""));
        if (inputs.equals(madeFor)) {
            return;
        }
        madeFor = inputs;
        Map<String, String> tags = PageHead.plain(environment);
        try {
            tags = PageHead.of(environment, state, title);
        } finally {
            // Even if the application's code has thrown, the tags of the page before must go.
            if (!tags.equals(sent)) {
                sent = tags;
                send.accept(tags);
            }
        }
    }
}
