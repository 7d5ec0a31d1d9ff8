package org.vaadin.addons.typedrouter.demo.admin;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.RouterLayout;
import jakarta.annotation.security.RolesAllowed;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** The role is named here alone. The router checks every layout of a chain, so it covers all pages below. */
@RolesAllowed("ADMIN")
public class AdminLayout extends View implements RouterLayout {

    public AdminLayout() {
        super("admin");
        add(text("admin", new H1()), new Outlet());
    }
}
