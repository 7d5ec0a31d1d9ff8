package com.example.crm;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;

@Route("customers")
@PageTitle("Customers")
@Menu(order = 1)
@PermitAll
public class CustomersView extends VerticalLayout {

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

        add(search, grid);
    }
}
