package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.listbox.ListBox;
import com.vaadin.flow.component.listbox.MultiSelectListBox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.provider.HasListDataView;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SelectBindingsTest extends ListApp {

    private static List<Person> everyone() {
        return findAll(names.keySet());
    }

    private static <C> Named<Supplier<C>> field(String name, Supplier<C> make, Consumer<C> fill) {
        return Named.of(name, () -> {
            C field = make.get();
            fill.accept(field);
            return field;
        });
    }

    static Stream<Named<?>> singles() {
        return Stream.of(
                field("combo box", () -> new ComboBox<Person>(), box -> box.setItems(everyone())),
                field("lazy combo box", () -> new ComboBox<Person>(), box -> box.setItems(ListApp::page)),
                field("select", () -> new Select<Person>(), box -> box.setItems(everyone())),
                field("list box", () -> new ListBox<Person>(), box -> box.setItems(everyone())),
                field("radio group", () -> new RadioButtonGroup<Person>(), box -> box.setItems(everyone())));
    }

    static Stream<Named<?>> multiples() {
        return Stream.of(
                field("combo box", () -> new MultiSelectComboBox<Person>(), box -> box.setItems(everyone())),
                field("lazy combo box", () -> new MultiSelectComboBox<Person>(), box -> box.setItems(ListApp::page)),
                field("list box", () -> new MultiSelectListBox<Person>(), box -> box.setItems(everyone())),
                field("checkbox group", () -> new CheckboxGroup<Person>(), box -> box.setItems(everyone())));
    }

    private HasValue<?, Person> bindOne(HasValue<?, Person> field) {
        SelectBindings.bindById(field, master.filter.param(Filter::boss), Person::id, ListApp::find);
        show((Component) field);
        return field;
    }

    private HasValue<?, Set<Person>> bindMany(HasValue<?, Set<Person>> field) {
        SelectBindings.bindByIds(field, master.filter.param(Filter::team), Person::id, ListApp::findAll);
        show((Component) field);
        return field;
    }

    @ParameterizedTest
    @MethodSource("singles")
    void oneEntityAndItsIdFollowEachOther(Supplier<HasValue<?, Person>> make) {
        openList("/people?boss=2");
        HasValue<?, Person> field = bindOne(make.get());
        assertThat(field.getValue().name).isEqualTo("Bob");

        field.setValue(find(3).orElseThrow());
        assertThat(history.url()).isEqualTo("/people?boss=3");
        history.back();
        assertThat(field.getValue().name).isEqualTo("Bob");
        field.clear();
        assertThat(history.entries()).containsExactly("/people?boss=2", "/people");
    }

    @ParameterizedTest
    @MethodSource("multiples")
    void manyEntitiesAndTheirIdsFollowEachOther(Supplier<HasValue<?, Set<Person>>> make) {
        openList("/people?team=1&team=2");
        HasValue<?, Set<Person>> field = bindMany(make.get());
        assertThat(field.getValue()).extracting(Person::id).containsExactlyInAnyOrder(1L, 2L);

        field.setValue(Set.of(find(3).orElseThrow()));
        assertThat(history.url()).isEqualTo("/people?team=3");
        history.back();
        assertThat(field.getValue()).extracting(Person::id).containsExactlyInAnyOrder(1L, 2L);
    }

    @Test
    void anUnknownIdShowsOnTheFieldUntilAnotherIsChosen() {
        openList("/people?boss=99");
        ComboBox<Person> box = new ComboBox<>("Boss", everyone());
        bindOne(box);

        assertThat(box.getValue()).isNull();
        assertThat(box.isInvalid()).isTrue();
        assertThat(box.getErrorMessage()).endsWith("not found: 99");
        assertThat(history.url()).isEqualTo("/people?boss=99");

        _setValue(box, find(1).orElseThrow());
        assertThat(history.url()).isEqualTo("/people?boss=1");
        assertThat(box.isInvalid()).isFalse();
    }

    @Test
    void theIdsThatAreKnownAreSelectedBesideThoseThatAreNot() {
        openList("/people?team=2&team=98&team=99");
        MultiSelectComboBox<Person> box = new MultiSelectComboBox<>("Team", everyone());
        bindMany(box);

        assertThat(box.getValue()).extracting(Person::id).containsExactly(2L);
        assertThat(box.getErrorMessage()).endsWith("not found: 98, 99");
    }

    @Test
    void anEntityThatHasBeenDeletedIsUnknownAfterARevalidation() {
        openList("/people?boss=2");
        ComboBox<Person> box = new ComboBox<>("Boss", everyone());
        bindOne(box);

        names.remove(2L);
        master.nav.revalidate();
        history.roundTrip();

        assertThat(box.getValue()).isNull();
        assertThat(box.getErrorMessage()).endsWith("not found: 2");
    }

    @ParameterizedTest
    @MethodSource("singles")
    @SuppressWarnings("unchecked")
    void newItemsLeaveTheUrlAndTheChoiceAlone(Supplier<HasValue<?, Person>> make) {
        openList("/people?boss=2");
        HasValue<?, Person> field = bindOne(make.get());

        ((HasListDataView<Person, ?>) field).setItems(everyone());

        assertThat(history.entries()).containsExactly("/people?boss=2");
        assertThat(field.getValue().name).isEqualTo("Bob");
    }

    @Test
    void aFieldThatGetsItsItemsAfterTheBindingShowsTheEntity() {
        openList("/people/2");
        Select<Person> select = new Select<>();
        SelectBindings.bindById(select, master.open, Person::id, ListApp::find);
        select.setItems(everyone());
        show(select);

        assertThat(select.getValue().name).isEqualTo("Bob");
        assertThat(select.getElement().getProperty("value")).isNotEmpty();
        _setValue(select, find(1).orElseThrow());
        assertThat(history.url()).isEqualTo("/people/1");
    }
}
