package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;
import org.vaadin.addons.typedrouter.navigation.NavigationReport.Outcome;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.History;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Tells the application's listeners of navigations. */
public final class NavigationReporter implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final History history;

    public NavigationReporter(Environment environment, History history) {
        this.environment = environment;
        this.history = history;
    }

    /** @param enabled false for a navigation that is a part of another */
    Run begin(boolean enabled) {
        return new Run(enabled);
    }

    /** The report of one navigation. */
    final class Run implements Serializable {

        private static final long serialVersionUID = 1L;

        private final boolean enabled;
        private transient @Nullable List<NavigationListener> listeners;

        private Run(boolean enabled) {
            this.enabled = enabled;
        }

        /** Says, once, that the navigation has begun. A move within a page never gets here. */
        List<NavigationListener> start() {
            if (listeners == null) {
                List<NavigationListener> started = new ArrayList<>(0);
                for (NavigationListener listener :
                        enabled ? environment.settings().listeners() : List.<NavigationListener>of()) {
                    environment.runReporting(() -> started.add(listener.started()));
                }
                listeners = started;
            }
            return listeners;
        }

        /** @param outcome null if the state decides */
        void end(RouteState state, NavigationReport.@Nullable Outcome outcome, boolean denied) {
            List<NavigationListener> told = start();
            if (!told.isEmpty()) {
                Report report = new Report(
                        environment.ui(),
                        state.url(),
                        state.target().pattern(),
                        history.action(),
                        outcome == null ? outcomeOf(state.error(), denied) : outcome,
                        Optional.ofNullable(state.error()));
                told.forEach(listener -> environment.runReporting(() -> listener.navigated(report)));
            }
        }
    }

    public static NavigationReport.Outcome outcomeOf(@Nullable Throwable error, boolean denied) {
        if (error == null) {
            return NavigationReport.Outcome.SHOWN;
        }
        if (denied) {
            return NavigationReport.Outcome.DENIED;
        }
        return error instanceof NotFoundException
                ? NavigationReport.Outcome.NOT_FOUND
                : NavigationReport.Outcome.FAILED;
    }

    private record Report(
            UI ui,
            AppUrl url,
            Optional<String> pattern,
            HistoryAction action,
            Outcome outcome,
            Optional<Throwable> error)
            implements NavigationReport {}
}
