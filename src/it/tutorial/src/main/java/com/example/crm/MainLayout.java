package com.example.crm;

import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;
import org.vaadin.addons.typedrouter.component.SideNavs;

@PermitAll
public class MainLayout extends AppLayout {

    public MainLayout(AuthenticationContext authentication) {
        addToNavbar(new DrawerToggle(), new Button("Log out", click -> authentication.logout()));
        addToDrawer(SideNavs.fromRoutes());
    }
}
