package com.example.crm;

import com.example.crm.Pages.CustomerList;
import com.example.crm.Pages.EditCustomer;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.BeanValidationBinder;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.value.ValueChangeMode;
import jakarta.annotation.security.PermitAll;
import org.springframework.dao.DataAccessException;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;

@PermitAll
public class CustomerEditor extends VerticalLayout {

    private final Navigator nav = Navigator.of(this);
    private final Binder<Customer> binder = new BeanValidationBinder<>(Customer.class);
    private Customer customer = nav.data(CustomerLoader.class).optional().get().orElseGet(Customer::new);

    public CustomerEditor(CustomerRepository customers) {
        TextField name = new TextField("Name");
        name.setValueChangeMode(ValueChangeMode.EAGER);
        binder.bind(name, "name");

        binder.readBean(customer);
        LeaveConfirmation.whenChanged(this, binder);

        Button save = new Button("Save", click -> save(customers));
        Button cancel = new Button("Cancel", click -> nav.navigate(new CustomerList()));
        add(name, new HorizontalLayout(save, cancel));
        getStyle().set("flex", "1 1 16rem");
    }

    private void save(CustomerRepository customers) {
        if (!binder.validate().isOk()) {
            return;
        }
        binder.writeBeanAsDraft(customer);
        try {
            customer = customers.save(customer);
        } catch (DataAccessException failure) {
            Notification.show("Could not save. Your changes are still here.");
            throw failure;
        }
        binder.readBean(customer);
        nav.revalidate();
        nav.navigate(new EditCustomer(customer.getId()), NavigateOptions.replace());
    }
}
