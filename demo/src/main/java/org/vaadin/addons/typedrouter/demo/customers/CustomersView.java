package org.vaadin.addons.typedrouter.demo.customers;

import static com.vaadin.flow.spring.data.VaadinSpringDataHelpers.toSpringPageRequest;
import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.SelectBindings;
import org.vaadin.addons.typedrouter.component.UrlGrid;
import org.vaadin.addons.typedrouter.demo.Pages.Customer;
import org.vaadin.addons.typedrouter.demo.Pages.NewCustomer;
import org.vaadin.addons.typedrouter.demo.data.Companies;
import org.vaadin.addons.typedrouter.demo.data.Company;
import org.vaadin.addons.typedrouter.demo.data.Contact;
import org.vaadin.addons.typedrouter.demo.data.Contacts;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.UrlParam;

/** The customers, with the one that is open beside them. The filters are in the query and the selected row is in the path. */
@AnonymousAllowed
@Explained(
        value = "customers",
        with = {CustomerEditor.class, CustomerRoutes.class, CustomerFilter.class, CustomerLoader.class})
public class CustomersView extends View implements RouterLayout {

    private final Navigator nav = Navigator.of(this);
    private final SearchState<CustomerFilter> filter = SearchState.of(this, CustomerFilter.class);

    public CustomersView(Contacts contacts, Companies companies) {
        super("customers");

        TextField search = id("search", label("search", new TextField()));
        search.setValueChangeMode(ValueChangeMode.LAZY);
        filter.param(CustomerFilter::text).bind(search, NavigateOptions.burst());

        ComboBox<Company> company = id("company", label("company", new ComboBox<>()));
        company.setItems(companies.findAll());
        company.setItemLabelGenerator(Company::getName);
        company.setClearButtonVisible(true);
        SelectBindings.bindById(company, filter.param(CustomerFilter::company), Company::getId, companies::findById);

        Grid<Contact> grid = id("grid", new Grid<>());
        var name = grid.addColumn(Contact::getName).setWidth("10rem");
        var email = grid.addColumn(Contact::getEmail).setWidth("17rem");
        translate(() -> {
            name.setHeader(getTranslation("name"));
            email.setHeader(getTranslation("email"));
            grid.setEmptyStateText(getTranslation("noCustomers"));
        });
        Button previous = id("previous", text("previous", new Button()));
        Button next = id("next", text("next", new Button()));
        UrlParam<Long> openId = nav.param(Customer.class, Customer::id);
        var list = new UrlGrid<>(
                        grid,
                        filter,
                        Contact::getId,
                        (now, query) -> contacts.find(now.text(), now.company(), toSpringPageRequest(query)),
                        now -> contacts.count(now.text(), now.company()))
                .withOpenRow(openId, contacts::findById)
                .withPositions((now, order, id) -> contacts.position(now.text(), now.company(), id))
                .withSteps(previous, next);
        Div steps = div("row", previous, next);
        openId.subscribe(id -> steps.setVisible(id != null));

        Button add = id("add", button("customer.add", () -> nav.navigate(new NewCustomer())));
        add(
                div("row spread", text("customers", new H1()), div("row", steps, add)),
                div(
                        "master-detail",
                        div("master", div("row filters", search, company), div("card table", list)),
                        new Outlet()));
    }
}
