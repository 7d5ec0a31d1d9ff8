package org.vaadin.addons.typedrouter.demo.dashboard;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.math.BigDecimal;
import java.time.Duration;
import org.vaadin.addons.typedrouter.demo.Pages.Dashboard;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Totals;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** A slow figure. Its route streams it, so the page does not wait. */
@SpringComponent
public class RevenueLoader implements RouteLoader<Dashboard, BigDecimal> {

    private static final Duration PRETENDED_WORK = Duration.ofMillis(1500);

    private final Catalog catalog;

    RevenueLoader(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public BigDecimal load(Dashboard dashboard, LoadContext context) throws InterruptedException {
        Thread.sleep(PRETENDED_WORK.toMillis());
        return catalog.totals().stream().map(Totals::value).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
