package docs;

import static com.github.mvysny.kaributesting.v10.GridKt._size;
import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.router.RouterLayout;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.SavedViews;
import org.vaadin.addons.typedrouter.component.SelectBindings;
import org.vaadin.addons.typedrouter.component.UrlGrid;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlStored;
import org.vaadin.addons.typedrouter.store.StateStore;
import org.vaadin.addons.typedrouter.support.MockApp;

/** The examples of lists.md and saved-views.md, and those of binding.md that need entities. */
class ListsPageTest extends MockApp {

    record Item(long id, String name) {}

    record Listing(
            @UrlKey("q") @NotNull @UrlDefault("") String text,
            List<String> sort,
            List<String> columns,
            @UrlStored Set<Long> selected) {}

    record Filter(Long company) {}

    record Company(long id) {}

    record OpenItem(long id) implements Destination {}

    /** Stands for a repository. */
    static final class Catalog {
        private final List<Item> rows = List.of(new Item(1, "Lamp"), new Item(2, "Desk"), new Item(3, "Desk lamp"));

        private Stream<Item> matching(Listing listing) {
            return rows.stream().filter(item -> item.name().contains(listing.text()));
        }

        List<Item> find(Listing listing, Query<Item, Void> query) {
            return matching(listing)
                    .skip(query.getOffset())
                    .limit(query.getLimit())
                    .toList();
        }

        long count(Listing listing) {
            return matching(listing).count();
        }

        List<Item> findAllById(Set<Long> ids) {
            return rows.stream().filter(item -> ids.contains(item.id())).toList();
        }

        Optional<Item> findById(long id) {
            return findAllById(Set.of(id)).stream().findFirst();
        }

        Optional<Long> position(Listing listing, long id) {
            long index = matching(listing).map(Item::id).toList().indexOf(id);
            return index < 0 ? Optional.empty() : Optional.of(index);
        }
    }

    static final class Companies {
        Optional<Company> findById(long id) {
            return Optional.of(new Company(id));
        }
    }

    public static class InventoryView extends Div {
        final Grid<Item> grid = new Grid<>();
        final TextField search = new TextField();
        final ComboBox<Company> company = new ComboBox<>("", new Company(7));

        public InventoryView() {
            Catalog catalog = new Catalog();
            SearchState<Listing> listing = SearchState.of(this, Listing.class);
            grid.addColumn(Item::name).setKey("name").setSortable(true);
            add(new UrlGrid<>(grid, listing, Item::id, catalog::find, catalog::count)
                    .withSort(Listing::sort)
                    .withColumns(Listing::columns)
                    .withSelection(Listing::selected, catalog::findAllById)
                    .withWidths("inventory"));

            add(new SavedViews("inventory", listing));

            listing.param(Listing::text).bind(search, NavigateOptions.burst());

            Anchor export = new Anchor("", "Export");
            export.setRouterIgnore(true);
            listing.subscribe(now ->
                    export.setHref("export?" + SearchSchema.of(Listing.class).format(now)));

            SearchState<Filter> filter = SearchState.of(this, Filter.class);
            Companies companies = new Companies();
            SelectBindings.bindById(company, filter.param(Filter::company), Company::id, companies::findById);
            add(search, export, company);
        }
    }

    public static class ItemsView extends Div implements RouterLayout {
        final Button previous = new Button("Previous");
        final Button next = new Button("Next");

        public ItemsView() {
            Catalog catalog = new Catalog();
            Navigator nav = Navigator.of(this);
            SearchState<Listing> listing = SearchState.of(this, Listing.class);
            Grid<Item> grid = new Grid<>();
            grid.addColumn(Item::name);
            add(new UrlGrid<>(grid, listing, Item::id, catalog::find, catalog::count)
                    .withOpenRow(nav.param(OpenItem.class, OpenItem::id), catalog::findById)
                    .withPositions((now, order, id) -> catalog.position(now, id))
                    .withSteps(previous, next));
            add(previous, next, new Outlet());
        }
    }

    public static class ItemView extends Div {}

    private void openLists(String url) {
        configure(settings -> settings.withStore(StateStore.inMemory()));
        routes(
                route("inventory", InventoryView.class),
                route("items", ItemsView.class).children(route(":id", OpenItem.class, ItemView.class)));
        open(url);
    }

    @Test
    void theGridTheFieldsAndTheExportFollowTheUrl() {
        openLists("/inventory?q=Desk&selected=3&company=7");
        InventoryView view = view(InventoryView.class);
        assertThat(_size(view.grid)).isEqualTo(2);
        assertThat(view.grid.getSelectedItems()).containsExactly(new Item(3, "Desk lamp"));
        assertThat(view.search.getValue()).isEqualTo("Desk");
        assertThat(view.company.getValue()).isEqualTo(new Company(7));
        assertThat(_get(Anchor.class, spec -> spec.withText("Export")).getHref())
                .isEqualTo("export?q=Desk&selected=3");
    }

    @Test
    void nextOpensTheFollowingRow() {
        openLists("/items/1");
        _click(view(ItemsView.class).next);
        assertThat(history.url()).isEqualTo("/items/2");
    }
}
