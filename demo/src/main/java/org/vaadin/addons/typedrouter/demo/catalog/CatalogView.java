package org.vaadin.addons.typedrouter.demo.catalog;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;
import static org.vaadin.addons.typedrouter.demo.ui.Html.styled;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Locale;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Product;
import org.vaadin.addons.typedrouter.demo.Pages.Products;
import org.vaadin.addons.typedrouter.demo.data.Catalog;
import org.vaadin.addons.typedrouter.demo.data.Category;
import org.vaadin.addons.typedrouter.demo.data.Item;
import org.vaadin.addons.typedrouter.demo.ui.Money;
import org.vaadin.addons.typedrouter.demo.ui.Picture;
import org.vaadin.addons.typedrouter.demo.ui.Preferences;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.demo.ui.Violations;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.SearchSchema;

/** The products. Every control but the note is bound to the URL; the note and the scroll stay as the view is kept alive. */
@AnonymousAllowed
public class CatalogView extends View implements KeepAliveObserver {

    private final SearchState<Filter> filter = SearchState.of(this, Filter.class);
    private final SearchParam<Integer> page = filter.param(Filter::page);
    private final SearchParam<Money> currency =
            SearchState.of(this, Preferences.class).param(Preferences::currency);

    private final Grid<Item> grid = id("grid", new Grid<>());
    private final Span pageNumber = id("page", new Span());
    private final Span summary = id("summary", styled("hint", new Span()));
    private final Button previous =
            id("previous-page", new Button("Previous", click -> page.update(n -> Math.max(1, n - 1))));
    private final Button next = id("next-page", new Button("Next", click -> page.update(n -> n + 1)));
    private final TopResult topResult = new TopResult();
    private final Catalog catalog;

    private int rowsOnPage;

    public CatalogView(Catalog catalog) {
        super("catalog");
        this.catalog = catalog;
        setUpGrid();

        TextField note = id("note", new TextField("Note to self"));
        note.setHelperText("Not in the URL. It is here when you return, as this view is kept alive.");
        note.setValueChangeMode(ValueChangeMode.LAZY);

        Div pager = div("pager", summary, exportLink(), previous, new Span(new Text("Page "), pageNumber), next);
        add(
                new H1("Products"),
                filters(),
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

    private Anchor exportLink() {
        Anchor export = id("export", new Anchor("", "Export as CSV"));
        export.setRouterIgnore(true);
        filter.subscribe(now -> export.setHref(
                ProductExport.PATH + "?" + SearchSchema.of(Filter.class).format(now)));
        return export;
    }

    private Div filters() {
        TextField search = id("search", new TextField("Search"));
        search.setPlaceholder("Part of a name");
        search.setPrefixComponent(VaadinIcon.SEARCH.create());
        search.setValueChangeMode(ValueChangeMode.LAZY);
        filter.param(Filter::text).bind(search);

        MultiSelectComboBox<Category> category =
                id("category", new MultiSelectComboBox<>("Category", Category.values()));
        category.setItemLabelGenerator(Category::label);
        category.setPlaceholder("All");
        filter.param(Filter::category).bind(category);

        Select<Filter.Order> sort = id("sort", new Select<>());
        sort.setLabel("Sort by");
        sort.setItems(Filter.Order.values());
        sort.setItemLabelGenerator(Filter.Order::label);
        filter.param(Filter::sort).bind(sort);

        Checkbox inStock = id("in-stock", new Checkbox("In stock"));
        filter.param(Filter::inStock).bind(inStock);

        return div("row filters", search, category, sort, inStock);
    }

    private void setUpGrid() {
        grid.addComponentColumn(item -> div("row", new Picture(item), new Link(item.name(), new Product(item.id()))))
                .setHeader("Name")
                .setFlexGrow(4)
                .setWidth("14rem");
        grid.addColumn(item -> "★ " + item.rating()).setHeader("Rating");
        grid.addColumn(item -> item.stock() == 0 ? "Sold out" : item.stock())
                .setHeader("Stock")
                .setTextAlign(ColumnTextAlign.END);
        grid.addColumn(item -> currency.get().format(item.price()))
                .setHeader("Price")
                .setTextAlign(ColumnTextAlign.END);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.setEmptyStateComponent(
                div("row", new Span("No products on this page."), new Link("Start over", new Products())));
        grid.setItems(query -> rows(query.getOffset(), query.getLimit()).stream(), query -> rowsOnPage);
    }

    private List<Item> rows(int offset, int limit) {
        Filter now = filter.get();
        return catalog.find(now.criteria(), now.toSort(), now.offset() + offset, limit);
    }

    private void refresh() {
        Filter now = filter.get();
        int total = catalog.count(now.criteria());
        rowsOnPage = Math.max(0, Math.min(Filter.ROWS_PER_PAGE, total - now.offset()));
        grid.getDataProvider().refreshAll();

        summary.setText(String.format(Locale.ENGLISH, "%,d found", total));
        pageNumber.setText(Integer.toString(now.page()));
        previous.setEnabled(now.page() > 1);
        next.setEnabled(now.offset() + rowsOnPage < total);
        topResult.setVisible(rowsOnPage > 0);
        rows(0, 1).forEach(topResult::show);
    }
}
