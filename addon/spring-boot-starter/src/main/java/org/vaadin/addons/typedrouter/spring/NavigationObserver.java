package org.vaadin.addons.typedrouter.spring;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.Locale;
import org.vaadin.addons.typedrouter.navigation.NavigationListener;
import org.vaadin.addons.typedrouter.navigation.NavigationReport;

/** Observes navigations. It opens no scope, because one navigation can span several requests. */
final class NavigationObserver implements NavigationListener {

    private final ObservationRegistry registry;

    NavigationObserver(ObservationRegistry registry) {
        this.registry = registry;
    }

    @Override
    public NavigationListener started() {
        Observation observation = Observation.start("typedrouter.navigation", registry);
        return report -> {
            String route = report.pattern().orElse("none");
            if (report.outcome() == NavigationReport.Outcome.FAILED) {
                report.error().ifPresent(observation::error);
            }
            observation
                    .contextualName("navigate " + route)
                    .lowCardinalityKeyValue("route", route)
                    .lowCardinalityKeyValue("outcome", report.outcome().name().toLowerCase(Locale.ROOT))
                    .stop();
        };
    }

    /** Only a navigation that began before its session was restored ends here, and its duration is unknown. */
    @Override
    public void navigated(NavigationReport report) {}
}
