package org.vaadin.addons.typedrouter.demo.dashboard;

import static org.vaadin.addons.typedrouter.route.MenuOptions.icon;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.typedrouter.demo.Pages.Dashboard;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** The route of the dashboard. */
public final class DashboardRoutes {

    private DashboardRoutes() {}

    public static RouteNode dashboard() {
        return route("dashboard", Dashboard.class, DashboardView.class)
                .loader(RevenueLoader.class, LoaderOptions.streamed())
                .titleKey("dashboard")
                .menu(icon(VaadinIcon.DASHBOARD::create));
    }
}
