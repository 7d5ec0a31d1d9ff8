package org.vaadin.addons.typedrouter.demo.inventory;

import static com.vaadin.flow.spring.data.VaadinSpringDataHelpers.toSpringPageRequest;
import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.SavedViews;
import org.vaadin.addons.typedrouter.component.UrlGrid;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.Price;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** All of the grid is in the URL, even a selection of 10,000 rows. A user who has logged in can save it as a view. */
@AnonymousAllowed
@Explained(
        value = "inventory",
        with = {Listing.class, InventoryRoutes.class})
public class InventoryView extends View {

    private final SearchState<Listing> listing = SearchState.of(this, Listing.class);

    public InventoryView(Catalog catalog) {
        super("inventory");

        TextField search = id("search", label("search", new TextField()));
        search.setValueChangeMode(ValueChangeMode.LAZY);
        listing.param(Listing::text).bind(search, NavigateOptions.burst());

        Grid<Item> grid = id("grid", new Grid<>());
        grid.addColumn(Item::name).setKey("name").setFlexGrow(3).setWidth("12rem");
        grid.addColumn(Item::stock).setKey("stock").setWidth("8rem");
        grid.addComponentColumn(item -> new Price(item.price())).setKey("price").setWidth("8rem");
        grid.getColumns().forEach(column -> column.setSortable(true).setResizable(true));
        translate(() -> {
            grid.getColumns().forEach(column -> column.setHeader(getTranslation(column.getKey())));
            grid.setEmptyStateText(getTranslation("noProducts"));
        });

        var list = new UrlGrid<>(
                        grid,
                        listing,
                        Item::id,
                        (now, query) -> catalog.find(now.toCriteria(), toSpringPageRequest(query)),
                        now -> catalog.count(now.toCriteria()))
                .withSort(Listing::sort)
                .withColumns(Listing::columns)
                .withSelection(Listing::selected, catalog::findAll)
                .withWidths("inventory");
        id("url-problem", list.getProblems());
        listing.param(Listing::page).subscribe(page -> scrollTo(page, grid, catalog));

        Span count = id("selected-count", new Span("0"));
        listing.param(Listing::selected).subscribe(ids -> count.setText(Integer.toString(ids.size())));
        Button all =
                id("select-all", button("selectAll", () -> list.selectAll(now -> catalog.findIds(now.toCriteria()))));
        Button none = id(
                "select-none",
                button("selectNone", () -> listing.param(Listing::selected).reset()));

        SavedViews views = new SavedViews("inventory", listing);
        id("views", views);
        id("save-view", views.getSaveButton());
        id("view-name", views.getNameField());

        add(
                text("inventory", new H1()),
                div("row filters", search, all, none, new Span(count, new Text(" "), text("selected", new Span()))),
                views,
                list.createColumnChooser(),
                div("card table", list));
    }

    /** A bookmark can name a page, which may be past the end by now. */
    private void scrollTo(int page, Grid<Item> grid, Catalog catalog) {
        if (page > 1) {
            int lastPage = Math.max(1, (catalog.count(listing.get().toCriteria()) - 1) / Listing.ROWS_PER_PAGE + 1);
            listing.param(Listing::page).set(Math.min(page, lastPage), NavigateOptions.replace());
            grid.scrollToIndex((Math.min(page, lastPage) - 1) * Listing.ROWS_PER_PAGE);
        }
    }
}
