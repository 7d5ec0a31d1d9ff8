package org.vaadin.addons.typedrouter.demo.reports;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Duration;
import java.util.List;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Totals;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** A slow report. Its route defers it, so the session is not locked meanwhile. */
@SpringComponent
class StockLoader implements RouteLoader<StockLoader.NoParams, List<Totals>> {

    record NoParams() {}

    private static final Duration PRETENDED_WORK = Duration.ofMillis(1200);

    private final Catalog catalog;

    StockLoader(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public List<Totals> load(NoParams params, LoadContext context) throws InterruptedException {
        Thread.sleep(PRETENDED_WORK.toMillis());
        return catalog.totals();
    }
}
