package org.vaadin.addons.typedrouter.navigation.internal;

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
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Tells the application's listeners of one trip. */
final class Reporter implements Serializable {

    private static final long serialVersionUID = 1L;

    private final UiRouter router;
    private final boolean enabled;
    private transient @Nullable List<NavigationListener> listeners;

    Reporter(UiRouter router, boolean enabled) {
        this.router = router;
        this.enabled = enabled;
    }

    /** Says, once, that the trip has begun. One that turns out to be no navigation never gets here. */
    List<NavigationListener> start() {
        if (listeners == null) {
            List<NavigationListener> started = new ArrayList<>();
            for (NavigationListener listener :
                    enabled ? router.app().settings().listeners() : List.<NavigationListener>of()) {
                router.guarded(() -> started.add(listener.started()));
            }
            listeners = started;
        }
        return listeners;
    }

    void report(Screen screen, NavigationReport.@Nullable Outcome outcome, boolean denied) {
        List<NavigationListener> told = start();
        if (told.isEmpty()) {
            return;
        }
        Report report = new Report(
                router.ui,
                screen.url(),
                screen.pattern(),
                router.addressBar.action(),
                outcome == null ? outcomeOf(screen.error, denied) : outcome,
                Optional.ofNullable(screen.error));
        told.forEach(listener -> router.guarded(() -> listener.navigated(report)));
    }

    private static NavigationReport.Outcome outcomeOf(@Nullable Throwable error, boolean denied) {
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
