package com.example.crm;

import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.server.menu.MenuConfiguration;
import jakarta.annotation.security.PermitAll;

@Layout
@PermitAll
public class MainLayout extends AppLayout implements AfterNavigationObserver {

    private final H3 header = new H3();

    public MainLayout() {
        SideNav menu = new SideNav();
        MenuConfiguration.getMenuEntries().forEach(entry -> menu.addItem(new SideNavItem(entry.title(), entry.path())));
        menu.getItems().forEach(item -> item.setMatchNested(true));
        addToDrawer(menu);
        addToNavbar(new DrawerToggle(), header);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        header.setText(MenuConfiguration.getPageHeader(getContent()).orElse(""));
    }
}
