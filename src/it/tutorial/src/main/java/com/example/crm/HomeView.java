package com.example.crm;

import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

@Route("")
@PageTitle("Home")
@Menu(order = 0)
@PermitAll
public class HomeView extends VerticalLayout {

    public HomeView() {
        add("Welcome.");
    }
}
