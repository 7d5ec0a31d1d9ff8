package org.vaadin.addons.typedrouter.demo.customers;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.primary;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.select.Select;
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

        TextField name = id("name", label("name", new TextField()));
        EmailField email = id("email", label("email", new EmailField()));
        Select<Company> company = id("employer", label("company", new Select<>()));
        company.setItems(companies.findAll()).setIdentifierProvider(Company::getId);
        company.setItemLabelGenerator(each -> each == null ? "" : each.getName());
        company.setEmptySelectionAllowed(true);

        Binder<Contact> binder = new BeanValidationBinder<>(Contact.class);
        binder.bind(name, "name");
        // The field's own check has no message, and would come before the entity's.
        binder.forField(email).withDefaultValidator(false).bind("email");
        binder.bind(company, "company");
        RouteForm<Contact> form = RouteForm.of(this, binder, CustomerLoader.class, contacts::save)
                .withNew(Contact::new, saved -> new Customer(saved.getId()))
                .withAnonymousDrafts()
                .onSaved(saved -> Notification.show(getTranslation("saved")));

        Button save = id("save", primary(button("save", form::save)));
        Button cancel = id("cancel", button("cancel", () -> Navigator.of(this).navigate(new Customers())));
        add(
                text("details", new H2()),
                form.getNotice(),
                name,
                email,
                company,
                div("row actions", save, cancel),
                hint("customer.try"));
    }
}
