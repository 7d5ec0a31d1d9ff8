package org.vaadin.addons.typedrouter.demo.dashboard;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.math.BigDecimal;
import java.time.Duration;
import org.vaadin.addons.typedrouter.demo.Pages.Dashboard;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Totals;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** A slow figure. Its route streams it, so the page does not wait. It runs again when its search record changes. */
@SpringComponent
class RevenueLoader implements RouteLoader.WithSearch<Dashboard, Outages.Plan, BigDecimal> {

    private static final Duration PRETENDED_WORK = Duration.ofMillis(1500);

    private final Catalog catalog;
    private final Outages outages;

    RevenueLoader(Catalog catalog, Outages outages) {
        this.catalog = catalog;
        this.outages = outages;
    }

    @Override
    public BigDecimal load(Dashboard dashboard, Outages.Plan plan, LoadContext context) throws InterruptedException {
        outages.strike(plan);
        Thread.sleep(PRETENDED_WORK.toMillis());
        return catalog.totals().stream().map(Totals::value).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
