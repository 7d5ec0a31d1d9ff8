package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Invalidation;

class RowSelectionTest extends ListApp {

    private final List<String> fetches = new ArrayList<>();

    private Grid<Person> boundGrid() {
        Grid<Person> grid = new Grid<>();
        grid.addColumn(person -> person.name);
        master.nav.keepFresh(
                grid.setItems(query -> {
                    fetches.add(master.filter.get().text());
                    return page(query);
                }),
                master.filter);
        GridBindings.bindSelection(grid, master.open, Person::id, ListApp::find);
        return show(grid);
    }

    /** Returns the names in the rows that the browser has and would mark. */
    private List<String> marked(Grid<Person> grid) {
        history.roundTrip();
        List<String> marked = new ArrayList<>();
        for (int key = 1; key < 100; key++) {
            Person row = grid.getDataCommunicator().getKeyMapper().get(String.valueOf(key));
            if (row != null && grid.getSelectionModel().isSelected(row)) {
                marked.add(row.name);
            }
        }
        return marked;
    }

    @Test
    void theRowOfTheUrlIsMarkedThoughItWasFetchedTwice() {
        openList("/people/2");
        Grid<Person> grid = boundGrid();
        assertThat(marked(grid)).containsExactly("Bob");

        history.follow("/people/3");
        assertThat(marked(grid)).containsExactly("Cy");
        history.follow("/people/new");
        assertThat(marked(grid)).isEmpty();
        assertThat(history.entries()).containsExactly("/people/2", "/people/3", "/people/new");
    }

    @Test
    void anUnknownIdMarksNothingAndStaysInTheUrl() {
        openList("/people/99");

        assertThat(marked(boundGrid())).isEmpty();
        assertThat(history.entries()).containsExactly("/people/99");
    }

    @Test
    void aMutationRefreshesTheRowsAndTheMarkStays() {
        openList("/people/2");
        Grid<Person> grid = boundGrid();

        master.nav.submit(() -> names.put(2L, "Robert"));
        executor.runAll();

        assertThat(marked(grid)).containsExactly("Robert");
        assertThat(history.entries()).containsExactly("/people/2");
    }

    @Test
    void theRowsAreFetchedOnceForEachChangeAndNotWhenARowOpens() {
        openList("/people?q=a");
        Grid<Person> grid = boundGrid();
        assertThat(fetches).containsExactly("a");

        grid.select(find(1).orElseThrow());
        assertThat(history.url()).isEqualTo("/people/1?q=a");
        master.filter.param(Filter::text).set("b");
        master.nav.revalidate();
        history.roundTrip();

        assertThat(fetches).containsExactly("a", "b");
    }

    @Test
    void aDataProviderJoinsInUntilItIsRemoved() {
        openList("/people");
        ListDataProvider<String> items = DataProvider.ofItems("a");
        Registration fresh = master.nav.keepFresh(items);
        history.roundTrip();
        items.addDataProviderListener(event -> fetches.add("refresh"));

        master.nav.revalidate(Invalidation.of(PersonLoader.class));
        history.roundTrip();
        fresh.remove();
        master.nav.revalidate();
        history.roundTrip();

        assertThat(fetches).containsExactly("refresh");
    }

    @Test
    void manyRowsAreMarkedByTheirIds() {
        openList("/people?team=1&team=3");
        Grid<Person> grid = new Grid<>();
        grid.setSelectionMode(Grid.SelectionMode.MULTI);
        grid.setItems(ListApp::page);
        GridBindings.bindMultiSelection(grid, master.filter.param(Filter::team), Person::id, ListApp::findAll);

        assertThat(marked(show(grid))).containsExactly("Ann", "Cy");
        assertThat(history.entries()).containsExactly("/people?team=1&team=3");
    }
}
