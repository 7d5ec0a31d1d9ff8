package org.vaadin.addons.typedrouter.demo.customers;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.textfield.EmailField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.BeanValidationBinder;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.springframework.dao.DataAccessException;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.Pages.Customers;
import org.vaadin.addons.typedrouter.demo.data.Companies;
import org.vaadin.addons.typedrouter.demo.data.Company;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Edits a customer or, on the route that has no loader, a new one. It reads the customer once, so each gets its own editor. */
@AnonymousAllowed
public class CustomerEditor extends View {

    private final Navigator nav = Navigator.of(this);
    private Contact contact = nav.data(CustomerLoader.class).optional().get().orElseGet(Contact::new);
    private final Binder<Contact> binder = new BeanValidationBinder<>(Contact.class);

    public CustomerEditor(Contacts contacts, Companies companies) {
        super("customer");
        addClassName("card");

        TextField name = id("name", new TextField("Name"));
        name.setValueChangeMode(ValueChangeMode.EAGER);
        EmailField email = id("email", new EmailField("Email"));
        email.setValueChangeMode(ValueChangeMode.EAGER);
        ComboBox<Company> company = id("employer", new ComboBox<>("Company", companies.findAll()));
        company.setItemLabelGenerator(Company::getName);
        binder.bind(name, "name");
        binder.bind(email, "email");
        binder.bind(company, "company");
        binder.readBean(contact);
        LeaveConfirmation.whenChanged(this, binder);

        Button save = id("save", new Button("Save", click -> save(contacts)));
        save.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        Button cancel = id("cancel", new Button("Cancel", click -> nav.navigate(new Customers())));
        add(new H2("Details"), name, email, company, div("row actions", save, cancel));
    }

    private void save(Contacts contacts) {
        if (!binder.validate().isOk()) {
            return;
        }
        binder.writeBeanAsDraft(contact);
        try {
            contact = contacts.save(contact);
        } catch (DataAccessException failure) {
            Notification.show("Could not save. Your changes are still here.");
            throw failure;
        }
        binder.readBean(contact);
        nav.revalidate();
        nav.navigate(new Customer(contact.getId()), NavigateOptions.replace());
        Notification.show("Saved");
    }
}
