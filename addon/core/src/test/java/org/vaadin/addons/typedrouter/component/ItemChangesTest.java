package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.listbox.ListBox;
import com.vaadin.flow.component.listbox.MultiSelectListBox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.data.provider.ListDataView;
import com.vaadin.flow.data.selection.MultiSelect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/**
 * New items never change the URL, and a selection that code sets always does. The two are told apart by the names of
 * Vaadin's public methods, so this fails if a release renames one or changes a selection in a new way.
 */
@SuppressWarnings({"unchecked", "rawtypes"})
class ItemChangesTest extends BoundApp {

    private static final List<Color> ALL = List.of(Color.values());

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    enum Kind {
        SELECT(Select::new),
        COMBO_BOX(ComboBox::new),
        RADIO_BUTTONS(RadioButtonGroup::new),
        LIST_BOX(ListBox::new),
        GRID(Grid::new),
        MULTI_COMBO_BOX(MultiSelectComboBox::new),
        MULTI_CHECKBOXES(CheckboxGroup::new),
        MULTI_LIST_BOX(MultiSelectListBox::new),
        MULTI_GRID(Grid::new);

        final Supplier<Component> make;

        Kind(Supplier<Component> make) {
            this.make = make;
        }

        boolean isMulti() {
            return name().startsWith("MULTI");
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    enum Change {
        SET_ITEMS((items, view) -> items.setItems(new ArrayList<>(ALL))),
        SET_ARRAY((items, view) -> items.setItems((Object[]) Color.values())),
        SET_PROVIDER((items, view) -> items.setItems(DataProvider.ofCollection(ALL))),
        SET_FILTER((items, view) -> view.setFilter(color -> color != Color.BLUE)),
        ADD_FILTER((items, view) -> view.addFilter(color -> color != Color.BLUE)),
        REMOVE_FILTERS((items, view) -> view.removeFilters()),
        SORT((items, view) ->
                view.setSortComparator((one, other) -> one.toString().compareTo(other.toString()))),
        REMOVE_SORTING((items, view) -> view.removeSorting()),
        ADD_ITEM((items, view) -> view.addItem(Color.BLUE)),
        REMOVE_ITEM((items, view) -> view.removeItem(Color.GREEN)),
        REFRESH_ALL((items, view) -> view.refreshAll()),
        REFRESH_ITEM((items, view) -> view.refreshItem(Color.RED)),
        EMPTY_THEN_FULL((items, view) -> {
            items.setItems(List.of());
            items.setItems(ALL);
        });

        final BiConsumer<HasListDataView, ListDataView> make;

        Change(BiConsumer<HasListDataView, ListDataView> make) {
            this.make = make;
        }
    }

    private Component component;
    private HasValue field;
    private String url;

    static Stream<Arguments> everyChangeOfEveryComponent() {
        return Stream.of(Kind.values())
                .flatMap(kind -> Stream.of(Change.values()).map(change -> Arguments.of(kind, change)));
    }

    private void bind(Kind kind) {
        String query = kind.isMulti() ? "?colors=red" : "?color=red";
        url = "/v" + query;
        openWith(query);
        component = kind.make.get();
        if (component instanceof Grid<?> grid) {
            grid.setSelectionMode(kind.isMulti() ? Grid.SelectionMode.MULTI : Grid.SelectionMode.SINGLE);
            field = kind.isMulti() ? grid.asMultiSelect() : grid.asSingleSelect();
        } else {
            field = (HasValue) component;
        }
        items().setItems(new ArrayList<>(List.of(Color.RED, Color.GREEN)));
        (kind.isMulti() ? state.param(State::colors) : state.param(State::color)).bind(field);
        show(component);
    }

    private HasListDataView items() {
        return (HasListDataView) component;
    }

    private void assertRedStays(Kind kind) {
        assertThat(history.entries()).containsExactly(url);
        assertThat(field.getValue()).isEqualTo(kind.isMulti() ? Set.of(Color.RED) : Color.RED);
    }

    @ParameterizedTest
    @MethodSource("everyChangeOfEveryComponent")
    void theValueStaysInTheUrlAndTheField(Kind kind, Change change) {
        bind(kind);
        change.make.accept(items(), items().getListDataView());
        assertRedStays(kind);
    }

    @ParameterizedTest
    @EnumSource
    void theValueReturnsWithItsItem(Kind kind) {
        bind(kind);
        items().setItems(List.of(Color.BLUE));
        history.roundTrip();
        items().setItems(ALL);
        assertRedStays(kind);
    }

    @ParameterizedTest
    @EnumSource
    void clearingFromCodeIsWrittenEvenWithNewItemsAfterIt(Kind kind) {
        bind(kind);
        Runnable clear = field::clear;
        clear.run();
        items().setItems(ALL);
        assertThat(history.url()).isEqualTo("/v");
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyValueFromABinderIsWritten(Kind kind) {
        bind(kind);
        Binder<Object> binder = new Binder<>();
        binder.forField((HasValue<?, Object>) field).bind(bean -> field.getEmptyValue(), (bean, value) -> {});
        binder.readBean(new Object());
        assertThat(history.url()).isEqualTo("/v");
    }

    @ParameterizedTest
    @EnumSource(names = "MULTI.*|GRID", mode = EnumSource.Mode.MATCH_ALL)
    void deselectingFromCodeIsWritten(Kind kind) {
        bind(kind);
        if (component instanceof Grid grid) {
            grid.deselect(Color.RED);
        } else {
            ((MultiSelect) field).deselect(Color.RED);
        }
        assertThat(history.url()).isEqualTo("/v");

        history.back();
        if (component instanceof Grid grid) {
            grid.deselectAll();
        } else {
            ((MultiSelect) field).deselectAll();
        }
        assertThat(history.url()).isEqualTo("/v");
    }

    @Test
    void oneFieldsSubscriberCanFilterTheItemsOfAnother() {
        openWith("?text=fi&note=Oulu");
        Select<String> country = new Select<>();
        country.setItems("fi", "se");
        Select<String> town = new Select<>();
        town.setItems("Oulu", "Umea");
        state.param(State::text).bind(country);
        state.param(State::note).bind(town);
        SearchState.of(country, State.class)
                .param(State::text)
                .subscribe(code -> town.getListDataView().setFilter(name -> name.equals("Oulu") == code.equals("fi")));
        show(town, country);

        assertThat(history.entries()).containsExactly("/v?text=fi&note=Oulu");
        assertThat(town.getValue()).isEqualTo("Oulu");
    }

    @Test
    void tabsThatAreAddedAndRemovedLeaveTheUrlAlone() {
        openWith("?pane=blue");
        Tab green = new Tab("green");
        Tab blue = new Tab("blue");
        Tabs tabs = new Tabs(green, blue);
        TabBindings.bind(tabs, state.param(State::pane), Map.of(Color.GREEN, green, Color.BLUE, blue));
        show(tabs);

        tabs.removeAll();
        tabs.add(green, blue);
        assertThat(history.entries()).containsExactly("/v?pane=blue");
        assertThat(tabs.getSelectedTab()).isSameAs(blue);

        tabs.setSelectedIndex(0);
        assertThat(history.url()).isEqualTo("/v");
    }
}
