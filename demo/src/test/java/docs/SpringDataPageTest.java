package docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.SpringComponent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

class SpringDataPageTest {

    record Listing(
            @Min(1) @Max(10_000) @UrlDefault("1") int page,
            @UrlResets("page") List<@Pattern(regexp = "-?(name|price)") String> sort) {

        Listing withPage(int page) {
            return new Listing(page, sort);
        }

        Pageable toPageable() {
            List<Sort.Order> orders = sort.stream()
                    .map(key -> key.startsWith("-") ? Sort.Order.desc(key.substring(1)) : Sort.Order.asc(key))
                    .toList();
            return PageRequest.of(page - 1, 20, Sort.by(orders).and(Sort.by("id")));
        }
    }

    record Inventory() implements Destination.WithSearch<Listing> {}

    @SpringComponent
    record InventoryLoader(Items items) implements RouteLoader.WithSearch<Inventory, Listing, Page<Item>> {
        @Override
        public Page<Item> load(Inventory params, Listing listing, LoadContext context) {
            return items.findAll(listing.toPageable());
        }
    }

    record Item(String name, int price) {}

    interface Items {
        Page<Item> findAll(Pageable page);
    }

    static class InventoryView extends Div {
        InventoryView() {
            SearchState<Listing> listing = SearchState.of(this, Listing.class);

            Grid<Item> grid = new Grid<>();
            grid.addColumn(Item::name).setKey("name").setHeader("Name").setSortable(true);
            grid.addColumn(Item::price).setKey("price").setHeader("Price").setSortable(true);
            GridBindings.bindSort(grid, listing.param(Listing::sort));

            Link previous = Link.toSearch("Previous", listing, now -> now.withPage(now.page() - 1));
            Link next = Link.toSearch("Next", listing, now -> now.withPage(now.page() + 1));

            RouteValue<Page<Item>> rows = Navigator.of(this).data(InventoryLoader.class);
            grid.setItems(query -> rows.get().stream().skip(query.getOffset()).limit(query.getLimit()));
            rows.subscribe(page -> {
                grid.getDataProvider().refreshAll();
                next.setEnabled(page.hasNext());
            });
            add(grid, previous, next);
        }
    }

    private final SearchSchema<Listing> schema = SearchSchema.of(Listing.class);

    @Test
    void aUrlGivesItsPageAndOrder() {
        assertThat(schema.parse("page=3&sort=-price").value().toPageable())
                .isEqualTo(PageRequest.of(2, 20, Sort.by(Sort.Order.desc("price"), Sort.Order.asc("id"))));
    }

    @Test
    void anUnlistedPropertyAndAHugePageNeverReachTheQuery() {
        SearchResult<Listing> result = schema.parse("page=2147483647&sort=supplier.iban&sort=name");

        assertThat(result.value().toPageable()).isEqualTo(PageRequest.of(0, 20, Sort.by("name", "id")));
        assertThat(result.violations()).extracting(UrlViolation::key).containsExactlyInAnyOrder("page", "sort");
    }
}
