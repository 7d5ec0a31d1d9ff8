package com.example.crm;

import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;
import org.vaadin.addons.typedrouter.component.SideNavs;
import org.vaadin.addons.typedrouter.navigation.Navigator;

@PermitAll
public class MainLayout extends AppLayout {

    public MainLayout(AuthenticationContext authentication) {
        Navigator nav = Navigator.of(this);
        addToNavbar(new DrawerToggle(), new Button("Log out", click -> nav.askBlockers(authentication::logout)));
        addToDrawer(SideNavs.fromRoutes());
    }
}
