package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.AccessDeniedException;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.navigation.PageView;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Arrival;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationReporter;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Titles;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Tells the application's listeners of each page that a response takes to the browser. */
final class PageViews implements Serializable {

    private static final long serialVersionUID = 1L;

    private @Nullable AppUrl last;

    void follow(Page page, HistoryAction action) {
        RouteState state = page.state();
        if (state.isPending()) {
            return;
        }
        Environment environment = page.environment();
        AppUrl previous = last;
        last = state.url();
        boolean moved = previous == null
                || !TargetResolver.canonical(previous.path()).equals(TargetResolver.canonical(last.path()));
        if (moved && !state.target().classes().contains(UI.ClientViewPlaceholder.class)) {
            Throwable error = state.error();
            Seen seen = new Seen(
                    environment.ui(),
                    last,
                    Optional.ofNullable(previous),
                    Titles.titleOf(page),
                    state.isFlowsErrorPage() ? Optional.empty() : state.target().pattern(),
                    previous == null ? HistoryAction.POP : action,
                    previous == null && Arrival.of(environment.ui()).reloaded(),
                    NavigationReporter.outcomeOf(error, error instanceof AccessDeniedException),
                    Optional.ofNullable(error));
            for (NavigationListener listener : environment.settings().listeners()) {
                environment.runReporting(() -> listener.viewed(seen));
            }
        }
    }

    private record Seen(
            UI ui,
            AppUrl url,
            Optional<AppUrl> previousUrl,
            String title,
            Optional<String> pattern,
            HistoryAction action,
            boolean isReload,
            Outcome outcome,
            Optional<Throwable> error)
            implements PageView {}
}
