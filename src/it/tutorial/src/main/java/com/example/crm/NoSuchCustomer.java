package com.example.crm;

import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import jakarta.annotation.security.PermitAll;

@PermitAll
public class NoSuchCustomer extends VerticalLayout {

    public NoSuchCustomer() {
        add("There is no such customer.");
        getStyle().set("flex", "1 1 16rem");
    }
}
