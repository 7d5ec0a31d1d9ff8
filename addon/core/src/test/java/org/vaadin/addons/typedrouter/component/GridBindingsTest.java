package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridBindingsTest extends BoundApp {

    private static final List<String> ITEMS = List.of("a", "bb", "ccc");

    private Grid<String> grid;

    private void grid(String query) {
        openWith(query);
        grid = new Grid<>();
        for (String key : List.of("name", "price", "stock")) {
            grid.addColumn(item -> item).setKey(key).setSortable(true);
        }
        grid.addColumn(item -> item).setKey("secret");
        grid.setItems(ITEMS);
    }

    private void sorted(String query, boolean multiSort) {
        grid(query);
        grid.setMultiSort(multiSort);
        GridBindings.bindSort(grid, state.param(State::sort));
        show(grid);
    }

    private List<String> order() {
        history.roundTrip();
        return grid.getSortOrder().stream()
                .map(order -> order.getSorted().getKey() + " " + order.getDirection())
                .toList();
    }

    private static Optional<String> find(long length) {
        return ITEMS.stream().filter(item -> item.length() == length).findFirst();
    }

    @Test
    void theOrderAndTheUrlFollowEachOther() {
        sorted("?sort=-price&sort=name", true);
        assertThat(order()).containsExactly("price DESCENDING", "name ASCENDING");
        grid.sort(GridSortOrder.desc(grid.getColumnByKey("name")).build());
        assertThat(history.entries()).containsExactly("/v?sort=-price&sort=name", "/v?sort=-name");
        history.back();
        assertThat(order()).containsExactly("price DESCENDING", "name ASCENDING");
        history.follow("/v");
        assertThat(order()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"secret", "-unknown", "-", "--price", "price+desc", "-name"})
    void onlyKeysOfSortableColumnsReachTheGridAndEachOnce(String second) {
        sorted("?sort=name&sort=" + second, true);
        assertThat(order()).containsExactly("name ASCENDING");
        assertThat(GridBindings.sortOrders(grid, state.get().sort())).isEqualTo(grid.getSortOrder());
        assertThat(history.entries()).containsExactly("/v?sort=name&sort=" + second);
    }

    @Test
    void aGridThatSortsByOneColumnTakesTheFirst() {
        sorted("?sort=price&sort=name", false);
        assertThat(order()).containsExactly("price ASCENDING");
    }

    @Test
    void anOrderThatTheSchemaRefusesIsUndone() {
        sorted("?sort=price", true);
        grid.sort(GridSortOrder.asc(grid.getColumnByKey("name"))
                .thenAsc(grid.getColumnByKey("price"))
                .thenAsc(grid.getColumnByKey("stock"))
                .build());
        assertThat(order()).containsExactly("price ASCENDING");
        assertThat(history.entries()).containsExactly("/v?sort=price");
    }

    @Test
    void theSelectionFollowsTheUrlAndOutlivesNewItems() {
        grid("?selected=2");
        GridBindings.bindSelection(
                grid, state.param(State::selected), item -> (long) item.length(), GridBindingsTest::find);
        show(grid);
        grid.setItems(ITEMS);
        history.roundTrip();
        assertThat(grid.getSelectedItems()).containsExactly("bb");

        grid.select("a");
        history.roundTrip();
        grid.deselectAll();
        assertThat(history.entries()).containsExactly("/v?selected=2", "/v?selected=1", "/v");
        history.back();
        assertThat(grid.getSelectedItems()).containsExactly("a");

        history.follow("/v?selected=99");
        assertThat(grid.getSelectedItems()).isEmpty();
        assertThat(history.url()).isEqualTo("/v?selected=99");
    }

    @Test
    void aMultiSelectionFollowsTheUrl() {
        grid("?picked=1&picked=99");
        grid.setSelectionMode(Grid.SelectionMode.MULTI);
        GridBindings.bindMultiSelection(
                grid,
                state.param(State::picked),
                item -> (long) item.length(),
                ids -> ids.stream().flatMap(id -> find(id).stream()).toList());
        show(grid);
        assertThat(grid.getSelectedItems()).containsExactly("a");
        grid.select("ccc");
        assertThat(history.url()).isEqualTo("/v?picked=1&picked=3");
        history.back();
        assertThat(grid.getSelectedItems()).containsExactly("a");
    }

    @Test
    void aWritePastTheLimitOfAListGivesTheCount() {
        openWith("");
        Set<Long> ids = LongStream.range(0, 500).boxed().collect(Collectors.toSet());
        assertThatThrownBy(() -> state.param(State::picked).set(ids))
                .hasMessageStartingWith("picked=\"500 values\": expected at most");
    }
}
