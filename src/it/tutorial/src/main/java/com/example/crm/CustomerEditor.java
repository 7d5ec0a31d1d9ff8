package com.example.crm;

import com.example.crm.Pages.CustomerList;
import com.example.crm.Pages.EditCustomer;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.BeanValidationBinder;
import com.vaadin.flow.data.binder.Binder;
import jakarta.annotation.security.PermitAll;
import org.vaadin.addons.typedrouter.component.RouteForm;
import org.vaadin.addons.typedrouter.navigation.Navigator;

@PermitAll
public class CustomerEditor extends VerticalLayout {

    public CustomerEditor(CustomerRepository customers) {
        TextField name = new TextField("Name");
        Binder<Customer> binder = new BeanValidationBinder<>(Customer.class);
        binder.bind(name, "name");

        RouteForm<Customer> form = RouteForm.of(this, binder, CustomerLoader.class, customers::save)
                .withNew(Customer::new, saved -> new EditCustomer(saved.getId()))
                .withDrafts();

        Button save = new Button("Save", click -> form.save());
        Button cancel = new Button("Cancel", click -> Navigator.of(this).navigate(new CustomerList()));
        add(name, new HorizontalLayout(save, cancel));
        getStyle().set("flex", "1 1 16rem");
    }
}
