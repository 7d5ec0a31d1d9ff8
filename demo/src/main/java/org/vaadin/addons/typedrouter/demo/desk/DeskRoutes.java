package org.vaadin.addons.typedrouter.demo.desk;

import static org.vaadin.addons.typedrouter.route.MenuOptions.icon;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.typedrouter.demo.Pages.Ticket;
import org.vaadin.addons.typedrouter.demo.ui.Languages;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** Each child of a workspace's layout opens in a tab. */
public final class DeskRoutes {

    private DeskRoutes() {}

    public static RouteNode desk() {
        return route("desk", DeskLayout.class)
                .titleKey("desk")
                .menu(icon(VaadinIcon.TABS::create))
                .children(route(":id", Ticket.class, TicketView.class).title(DeskRoutes::title));
    }

    private static String title(RouteMatch match) {
        return Languages.text(
                "ticket",
                match.locale(),
                String.valueOf(match.params(Ticket.class).id()));
    }
}
