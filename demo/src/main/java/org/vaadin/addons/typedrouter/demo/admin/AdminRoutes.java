package org.vaadin.addons.typedrouter.demo.admin;

import static org.vaadin.addons.typedrouter.route.MenuOptions.icon;
import static org.vaadin.addons.typedrouter.route.RouteTree.indexRedirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.typedrouter.demo.Pages.Users;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** The routes of the administration. Their roles are on the views. */
public final class AdminRoutes {

    private AdminRoutes() {}

    public static RouteNode admin() {
        return route("admin", AdminLayout.class)
                .titleKey("admin")
                .menu(icon(VaadinIcon.COG_O::create))
                .children(
                        indexRedirect("users"),
                        route("users", Users.class, UsersView.class)
                                .loader(UsersLoader.class)
                                .titleKey("users")
                                .menu());
    }
}
