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
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.RouteForm;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.Pages.Customers;
import org.vaadin.addons.typedrouter.demo.data.Companies;
import org.vaadin.addons.typedrouter.demo.data.Company;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Edits a customer or, on the route that has no loader, a new one. */
@AnonymousAllowed
public class CustomerEditor extends View {

    public CustomerEditor(Contacts contacts, Companies companies) {
        super("customer");
        addClassName("card");

        TextField name = id("name", new TextField("Name"));
        EmailField email = id("email", new EmailField("Email"));
        ComboBox<Company> company = id("employer", new ComboBox<>("Company", companies.findAll()));
        company.setItemLabelGenerator(Company::getName);

        Binder<Contact> binder = new BeanValidationBinder<>(Contact.class);
        binder.bind(name, "name");
        binder.bind(email, "email");
        binder.bind(company, "company");
        RouteForm<Contact> form = RouteForm.of(this, binder, CustomerLoader.class, contacts::save)
                .withNew(Contact::new, saved -> new Customer(saved.getId()))
                .withAnonymousDrafts()
                .onSaved(saved -> Notification.show("Saved"));

        Button save = id("save", new Button("Save", click -> form.save()));
        save.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        Button cancel =
                id("cancel", new Button("Cancel", click -> Navigator.of(this).navigate(new Customers())));
        add(new H2("Details"), form.getNotice(), name, email, company, div("row actions", save, cancel));
    }
}
