package org.vaadin.addons.typedrouter.demo.inventory;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.validation.constraints.Positive;
import org.springframework.data.domain.Page;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Price;
import org.vaadin.addons.typedrouter.demo.ui.ProductCard;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.demo.ui.Violations;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** The grid's sort order and selection are in the URL, and its pager is made of real links. */
@AnonymousAllowed
public class InventoryView extends View {

    /** Apart from {@link Listing}, so that selecting a row loads nothing. With no selection the id is null. */
    record Selection(@Positive Long selected) {}

    private final SearchState<Listing> listing = SearchState.of(this, Listing.class);
    private final RouteValue<Page<Item>> rows = Navigator.of(this).data(InventoryLoader.class);
    private final Grid<Item> grid = id("inventory", new Grid<>());

    public InventoryView(Catalog catalog) {
        super("inventory");
        grid.addColumn(Item::name)
                .setHeader("Name")
                .setKey("name")
                .setSortable(true)
                .setFlexGrow(3);
        grid.addColumn(Item::stock).setHeader("Stock").setKey("stock").setSortable(true);
        grid.addComponentColumn(item -> new Price(item.price()))
                .setHeader("Price")
                .setKey("price")
                .setSortable(true);
        grid.setAllRowsVisible(true);
        // The rows come sorted from the loader, and refreshing them, unlike setting new ones, keeps the selection.
        grid.setItems(
                query -> rows.get().stream().skip(query.getOffset()).limit(query.getLimit()),
                query -> rows.get().getNumberOfElements());

        Aside selected = id("selected", new Aside());
        grid.addSelectionListener(event -> {
            selected.removeAll();
            event.getFirstSelectedItem().map(ProductCard::new).ifPresent(selected::add);
        });
        GridBindings.bindSort(grid, listing.param(Listing::sort));
        GridBindings.bindSelection(
                grid, SearchState.of(this, Selection.class).param(Selection::selected), Item::id, catalog::find);

        Span position = id("position", styled("hint", new Span()));
        Link previous = id("previous-page", Link.toSearch("Previous", listing, now -> now.withPage(now.page() - 1)));
        Link next = id("next-page", Link.toSearch("Next", listing, now -> now.withPage(now.page() + 1)));
        rows.subscribe(page -> {
            grid.getDataProvider().refreshAll();
            position.setText("Page " + (page.getNumber() + 1) + " of " + page.getTotalPages());
            next.setEnabled(page.hasNext());
        });

        add(
                new H1("Inventory"),
                hint("Sort by a column or select a row, then reload."),
                new Violations(listing),
                div("columns", div("card table", grid, div("pager", position, previous, next)), selected));
    }
}
