package org.vaadin.addons.typedrouter.demo.catalog;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.product.ProductRoutes;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.Money;
import org.vaadin.addons.typedrouter.demo.ui.Picture;
import org.vaadin.addons.typedrouter.demo.ui.Preferences;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.demo.ui.Violations;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** The products. Every control but the note is bound to the URL; the note and the scroll stay as the view is kept alive. */
@AnonymousAllowed
@Explained(
        value = "catalog",
        with = {Filter.class, CatalogFilters.class, ExportLink.class, ProductExport.class, ProductRoutes.class})
public class CatalogView extends View implements KeepAliveObserver {

    private final SearchState<Filter> filter = SearchState.of(this, Filter.class);
    private final SearchParam<Integer> page = filter.param(Filter::page);
    private final SearchParam<Money> currency =
            SearchState.of(this, Preferences.class).param(Preferences::currency);

    private final Grid<Item> grid = id("grid", new Grid<>());
    private final Span pageNumber = id("page", new Span());
    private final Span summary = id("summary", styled("hint", new Span()));
    private final Button previous = id("previous-page", button("previous", () -> turnPage(-1)));
    private final Button next = id("next-page", button("next", () -> turnPage(1)));
    private final TopResult topResult = new TopResult();
    private final Catalog catalog;
    private int found;

    public CatalogView(Catalog catalog) {
        super("catalog");
        this.catalog = catalog;
        setUpGrid();

        TextField note = id("note", label("note", new TextField()));
        note.setValueChangeMode(ValueChangeMode.LAZY);
        translate(() -> {
            note.setHelperText(getTranslation("note.help"));
            summary.setText(getTranslation("found", found));
        });

        Div turner = div("row", previous, new Span(text("page", new Span()), new Text(" "), pageNumber), next);
        Div pager = div("pager", summary, text("export", new ExportLink(filter)), turner);
        add(
                text("products", new H1()),
                new CatalogFilters(filter),
                new Violations(filter),
                div("columns", div("card table", grid, pager), new Aside(topResult, div("card", note))));

        filter.subscribe(changed -> {
            refresh();
            grid.scrollToStart();
        });
        currency.subscribe(changed -> grid.getDataProvider().refreshAll());
    }

    /** A product may have been edited meanwhile. */
    @Override
    public void onRestored() {
        refresh();
    }

    /** The second click of a double click comes before the button is disabled, so the updater keeps to the bounds. */
    private void turnPage(int step) {
        page.update(now -> Math.max(1, Math.min(lastPage(), now + step)));
    }

    private int lastPage() {
        return Math.max(1, (found + Filter.ROWS_PER_PAGE - 1) / Filter.ROWS_PER_PAGE);
    }

    private int rowsOnPage() {
        return Math.max(0, Math.min(Filter.ROWS_PER_PAGE, found - filter.get().offset()));
    }

    private void setUpGrid() {
        var name = grid.addComponentColumn(
                item -> div("row", new Picture(item), new Link(item.name(), new Product(item.id()))));
        var price = grid.addColumn(item -> currency.get().format(item.price(), getLocale()));
        var stock = grid.addColumn(item -> item.stock() == 0 ? getTranslation("soldOut") : item.stock());
        var rating = grid.addColumn(item -> getTranslation("stars", item.rating()));
        name.setFlexGrow(4).setWidth("10rem");
        Stream.of(price, stock, rating)
                .forEach(column -> column.setTextAlign(ColumnTextAlign.END).setWidth("7.5rem"));
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.setEmptyStateComponent(div("row", text("noProducts", new Span()), button("startOver", filter::reset)));
        grid.setItems(query -> rows(query.getOffset(), query.getLimit()).stream(), query -> rowsOnPage());
        translate(() -> {
            name.setHeader(getTranslation("name"));
            price.setHeader(getTranslation("price"));
            stock.setHeader(getTranslation("stock"));
            rating.setHeader(getTranslation("rating"));
            grid.getDataProvider().refreshAll();
        });
    }

    private List<Item> rows(int offset, int limit) {
        Filter now = filter.get();
        return catalog.find(now.criteria(), now.toSort(), now.offset() + offset, limit);
    }

    private void refresh() {
        found = catalog.count(filter.get().criteria());
        if (page.get() > lastPage()) {
            page.set(lastPage(), NavigateOptions.replace());
        }
        grid.getDataProvider().refreshAll();
        summary.setText(getTranslation("found", found));
        pageNumber.setText(Integer.toString(page.get()));
        previous.setEnabled(page.get() > 1);
        next.setEnabled(page.get() < lastPage());
        topResult.setVisible(found > 0);
        rows(0, 1).forEach(topResult::show);
    }
}
