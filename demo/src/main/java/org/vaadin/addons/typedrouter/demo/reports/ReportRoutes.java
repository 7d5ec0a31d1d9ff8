package org.vaadin.addons.typedrouter.demo.reports;

import static org.vaadin.addons.typedrouter.route.RouteTree.indexRedirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.time.Duration;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** The routes below {@code /reports}. They could as well come from a plug-in or a database. */
public final class ReportRoutes {

    private ReportRoutes() {}

    public static RouteTree routes() {
        return RouteTree.of(
                indexRedirect("sales"),
                route("sales", SalesView.class).titleKey("sales"),
                route("stock", StockView.class)
                        .loader(StockLoader.class, LoaderOptions.deferred().withStaleTime(Duration.ofSeconds(15)))
                        .pendingView(PendingView.class)
                        .titleKey("stockValue"));
    }
}
