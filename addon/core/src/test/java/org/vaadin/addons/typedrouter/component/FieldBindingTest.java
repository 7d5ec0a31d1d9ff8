package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.listbox.ListBox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.data.converter.StringToIntegerConverter;
import com.vaadin.flow.shared.Registration;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.SearchState;

class FieldBindingTest extends BoundApp {

    private TextField textField(String query) {
        openWith(query);
        TextField field = new TextField();
        state.param(State::text).bind(field);
        show(field);
        return field;
    }

    @Test
    void typingReplacesTheEntryAndBackRestoresTheField() {
        TextField field = textField("?text=a");
        assertThat(field.getValue()).isEqualTo("a");
        history.follow("/v?text=b");
        _setValue(field, "bc");
        _setValue(field, "bcd");
        assertThat(history.entries()).containsExactly("/v?text=a", "/v?text=bcd");
        history.back();
        assertThat(field.getValue()).isEqualTo("a");
        assertThat(history.entries()).hasSize(2);
    }

    @Test
    void whatTheUserTypedIsNotPutBackInAnotherSpelling() {
        openWith("");
        TextField field = new TextField();
        state.param(State::page).bind(field, new StringToIntegerConverter("not a number"));
        show(field);
        _setValue(field, "007");
        assertThat(history.url()).isEqualTo("/v?page=7");
        assertThat(field.getValue()).isEqualTo("007");

        _setValue(field, "x");
        assertThat(history.url()).isEqualTo("/v?page=7");
        assertThat(field.getErrorMessage()).isEqualTo("not a number");
    }

    @Test
    void aWriteThatUndoesAnEntryInTheSameRoundTripShows() {
        TextField field = textField("?text=a");
        field.setValue("b");
        state.param(State::text).set("a");
        history.roundTrip();
        assertThat(field.getValue()).isEqualTo("a");
    }

    @Test
    void anInvalidEntryShowsItsMessageAndStaysOutOfTheUrl() {
        TextField field = textField("?text=a");
        _setValue(field, "too long");
        state.param(State::page).set(2);
        assertThat(history.url()).isEqualTo("/v?text=a&page=2");
        assertThat(field.getValue()).isEqualTo("too long");
        assertThat(field.isInvalid()).isTrue();
        assertThat(field.getErrorMessage()).isEqualTo("size must be between 0 and 5");

        _setValue(field, "a");
        assertThat(field.isInvalid()).isFalse();
    }

    @Test
    void aViolationFromTheUrlShowsOnItsOwnFieldUntilTheUrlIsRight() {
        TextField field = textField("?text=toolong");
        assertThat(field.getValue()).isEmpty();
        assertThat(field.getErrorMessage()).isEqualTo("size must be between 0 and 5");
        assertThat(history.url()).isEqualTo("/v?text=toolong");
        history.follow("/v?page=x");
        assertThat(field.isInvalid()).isFalse();
    }

    @Test
    void aDetachedFieldRestsAndCatchesUpOnAttach() {
        TextField field = textField("?text=a");
        view.remove(field);
        field.setValue("b");
        assertThat(history.url()).isEqualTo("/v?text=a");
        show(field);
        assertThat(field.getValue()).isEqualTo("a");

        view.remove(field);
        history.follow("/v?text=c");
        assertThat(field.getValue()).isEqualTo("a");
        show(field);
        assertThat(field.getValue()).isEqualTo("c");
    }

    @Test
    void aRemovedBindingDoesNothingEitherWay() {
        openWith("?text=toolong");
        TextField field = new TextField();
        Registration binding = state.param(State::text).bind(field);
        show(field);
        binding.remove();
        assertThat(field.isInvalid()).isFalse();
        _setValue(field, "x");
        assertThat(history.url()).isEqualTo("/v?text=toolong");
        history.follow("/v?text=y");
        assertThat(field.getValue()).isEqualTo("x");
    }

    @Test
    void twoFieldsOfOneValueFollowEachOther() {
        TextField first = textField("");
        TextField second = new TextField();
        state.param(State::text).bind(second);
        show(second);
        _setValue(first, "a");
        history.roundTrip();
        assertThat(second.getValue()).isEqualTo("a");
    }

    @Test
    void anEmptyTextStandsForAnAbsentValue() {
        openWith("?note=x");
        TextField field = new TextField();
        state.param(State::note).bind(field);
        show(field);
        _setValue(field, "");
        assertThat(history.url()).isEqualTo("/v");
    }

    @Test
    void clearingAFieldOfAPrimitiveGivesTheDefault() {
        openWith("?page=3");
        IntegerField typed = new IntegerField();
        ComboBox<Integer> chosen = new ComboBox<>("", List.of(1, 2, 3));
        state.param(State::page).bind(typed);
        state.param(State::page).bind(chosen);
        show(typed, chosen);

        typed.clear();
        assertThat(history.url()).isEqualTo("/v");
        assertThat(typed.getValue()).as("a field that is being typed into").isNull();
        assertThat(typed.isInvalid()).isFalse();

        chosen.clear();
        history.roundTrip();
        assertThat(chosen.getValue()).isEqualTo(1);
    }

    @Test
    void aChoiceAddsAnEntry() {
        openWith("?color=red");
        Select<Color> select = new Select<>();
        state.param(State::color).bind(select);
        select.setItems(Color.values());
        show(select);
        assertThat(select.getValue()).isEqualTo(Color.RED);
        _setValue(select, Color.BLUE);
        assertThat(history.entries()).containsExactly("/v?color=red", "/v?color=blue");
    }

    @Test
    void anOptionalBindsThroughAConverter() {
        openWith("?maybe=red");
        ComboBox<Color> box = new ComboBox<>("", Color.values());
        state.param(State::maybe)
                .bind(box, Converter.from(color -> Result.ok(Optional.ofNullable(color)), maybe -> maybe.orElse(null)));
        show(box);
        assertThat(box.getValue()).isEqualTo(Color.RED);
        box.clear();
        assertThat(history.url()).isEqualTo("/v");
    }

    @Test
    void multiSelectsBindToSetsAndThroughAConverterToLists() {
        openWith("?colors=red&ranked=blue");
        CheckboxGroup<Color> group = new CheckboxGroup<>("", Color.values());
        MultiSelectComboBox<Color> box = new MultiSelectComboBox<>("", Color.values());
        state.param(State::colors).bind(group);
        state.param(State::ranked).bind(box, Converter.from(set -> Result.ok(List.copyOf(set)), LinkedHashSet::new));
        show(group, box);
        assertThat(group.getValue()).containsExactly(Color.RED);
        assertThat(box.getValue()).containsExactly(Color.BLUE);

        group.select(Color.GREEN);
        box.clear();
        assertThat(history.url()).isEqualTo("/v?colors=red&colors=green");
        history.back();
        assertThat(group.getValue()).containsExactly(Color.RED);
        assertThat(box.getValue()).containsExactly(Color.BLUE);
    }

    @Test
    void newItemsDoNotClearTheUrl() {
        openWith("?color=red&colors=red");
        Select<Color> select = new Select<>();
        ComboBox<Color> box = new ComboBox<>("", Color.values());
        CheckboxGroup<Color> group = new CheckboxGroup<>("", Color.values());
        select.setItems(Color.values());
        state.param(State::color).bind(select);
        state.param(State::color).bind(box);
        state.param(State::colors).bind(group);
        show(select, box, group);

        select.setItems(Color.RED, Color.GREEN);
        box.setItems(Color.RED, Color.GREEN);
        group.getListDataView().addFilter(color -> color != Color.BLUE);

        assertThat(history.entries()).containsExactly("/v?color=red&colors=red");
        assertThat(select.getValue()).isEqualTo(Color.RED);
        assertThat(box.getValue()).isEqualTo(Color.RED);
        assertThat(group.getValue()).containsExactly(Color.RED);
    }

    @Test
    void itemsMayComeFromASubscriberThatIsToldLater() {
        openWith("?color=red");
        ComboBox<Color> box = new ComboBox<>();
        state.param(State::color).bind(box);
        Div later = new Div();
        SearchState.of(later, State.class).subscribe(value -> box.setItems(Color.values()));
        show(box, later);
        assertThat(box.getValue()).isEqualTo(Color.RED);
    }

    @Test
    void aComboBoxThatNeverGetsItemsIsReported() {
        openWith("?color=red");
        ComboBox<Color> box = new ComboBox<>();
        state.param(State::color).bind(box);
        show(box);
        assertThat(takeError()).hasMessageContaining("without items");
    }

    @Test
    void aValueThatIsNotAmongTheItemsIsNoErrorAndStaysInTheUrl() {
        openWith("?color=red");
        Select<Color> select = new Select<>();
        ListBox<Color> list = new ListBox<>();
        RadioButtonGroup<Color> radios = new RadioButtonGroup<>("", Color.RED);
        select.setItems(Color.RED);
        list.setItems(Color.RED);
        state.param(State::color).bind(select);
        state.param(State::color).bind(list);
        state.param(State::color).bind(radios);
        show(select, list, radios);

        history.follow("/v?color=blue");

        assertThat(list.getValue()).isNull();
        assertThat(history.entries()).containsExactly("/v?color=red", "/v?color=blue");
    }

    @Test
    void aFailingListenerOfTheApplicationIsReported() {
        TextField field = textField("");
        field.addValueChangeListener(event -> {
            throw new IllegalArgumentException("from the application");
        });
        history.follow("/v?text=a");
        assertThat(takeError()).hasMessage("from the application");
    }

    @Test
    void aDateThatTheFieldRefusesStaysOutOfTheUrl() {
        openWith("?day=2026-01-05");
        DatePicker picker = new DatePicker();
        picker.setMax(LocalDate.of(2026, 12, 31));
        picker.setI18n(new DatePicker.DatePickerI18n().setMaxErrorMessage("too late"));
        state.param(State::day).bind(picker);
        show(picker);
        _setValue(picker, LocalDate.of(2027, 1, 1));
        assertThat(history.url()).isEqualTo("/v?day=2026-01-05");
        assertThat(picker.getErrorMessage()).isEqualTo("too late");
    }
}
