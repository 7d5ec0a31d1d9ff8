package com.example.crm;

import com.example.crm.Pages.EditCustomer;
import com.example.crm.Pages.NewCustomer;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.orderedlayout.FlexLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.RouterLayout;
import jakarta.annotation.security.PermitAll;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.UrlParam;

@PageTitle("Customers")
@Menu(order = 1)
@PermitAll
public class CustomersView extends FlexLayout implements RouterLayout {

    private final Navigator nav = Navigator.of(this);
    private final SearchState<Filter> filter = SearchState.of(this, Filter.class);

    public CustomersView(CustomerRepository customers) {
        TextField search = new TextField("Search");
        search.setValueChangeMode(ValueChangeMode.LAZY);
        filter.param(Filter::text).bind(search);

        Grid<Customer> grid = new Grid<>();
        grid.addColumn(Customer::getName).setHeader("Name");
        var rows = grid.setItemsPageable(page ->
                customers.findByNameContainingIgnoreCaseOrderById(filter.get().text(), page));
        nav.keepFresh(rows, filter);

        UrlParam<Long> openId = nav.param(EditCustomer.class, EditCustomer::id);
        GridBindings.bindSelection(grid, openId, Customer::getId, customers::findById);

        Button add = new Button("Add", click -> nav.navigate(new NewCustomer()));
        VerticalLayout list = new VerticalLayout(add, search, grid);
        list.getStyle().set("flex", "2 1 24rem");

        // On a narrow screen the editor moves above the list.
        setFlexWrap(FlexWrap.WRAP_REVERSE);
        add(list, new Outlet());
    }
}
