package org.vaadin.addons.typedrouter.demo.customers;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.SelectBindings;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.Pages.NewCustomer;
import org.vaadin.addons.typedrouter.demo.data.Companies;
import org.vaadin.addons.typedrouter.demo.data.Company;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** The customers, with the one that is open beside them. The filters are in the query and the selected row is in the path. */
@AnonymousAllowed
public class CustomersView extends View implements RouterLayout {

    private final Navigator nav = Navigator.of(this);
    private final SearchState<CustomerFilter> filter = SearchState.of(this, CustomerFilter.class);

    public CustomersView(Contacts contacts, Companies companies) {
        super("customers");

        TextField search = id("search", new TextField("Search"));
        search.setValueChangeMode(ValueChangeMode.LAZY);
        filter.param(CustomerFilter::text).bind(search);

        ComboBox<Company> company = id("company", new ComboBox<>("Company", companies.findAll()));
        company.setItemLabelGenerator(Company::getName);
        company.setClearButtonVisible(true);
        SelectBindings.bindById(company, filter.param(CustomerFilter::company), Company::getId, companies::findById);

        Grid<Contact> grid = id("grid", new Grid<>());
        grid.addColumn(Contact::getName).setHeader("Name");
        grid.addColumn(Contact::getEmail).setHeader("Email");
        grid.setEmptyStateText("No customer fits the filters.");
        nav.keepFresh(
                grid.setItemsPageable(
                        page -> contacts.find(filter.get().text(), filter.get().company(), page),
                        page -> contacts.count(filter.get().text(), filter.get().company())),
                filter);
        GridBindings.bindSelection(grid, nav.param(Customer.class, Customer::id), Contact::getId, contacts::findById);

        Button add = id("add", new Button("Add customer", click -> nav.navigate(new NewCustomer())));
        add(
                div("row spread", new H1("Customers"), add),
                div(
                        "master-detail",
                        div("master", div("row filters", search, company), div("card table", grid)),
                        new Outlet()));
    }
}
