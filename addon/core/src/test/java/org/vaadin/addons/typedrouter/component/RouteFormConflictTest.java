package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.router.NotFoundException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteFormConflictTest extends FormApp {

    private static final String CONFLICT =
            "Someone else has saved this meanwhile. Your changes are still here, and have not been saved. Field Theirs Yours ";

    private void bothChangeTheName() {
        edit("/people/1").name.setValue("Anna");
        editor().age.setValue(40);
        anotherSaves(person -> {
            person.name = "Annie";
            person.firm = new Firm(3);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theUserSeesWhichFieldsDifferAndCanSaveTheirOwn(boolean asMutation) {
        bothChangeTheName();
        if (asMutation) {
            submit();
            finish();
        } else {
            save();
        }
        assertThat(notice())
                .isEqualTo(CONFLICT + "Name Annie Anna Age (empty) 40 Firm Firm 3 (not changed) Keep mine Take theirs");
        assertThat(TABLE.get(1L).name).isEqualTo("Annie");
        press("keep-mine");
        assertThat(TABLE.get(1L)).extracting("name", "age", "firm.id").containsExactly("Anna", 40, 3L);
        assertThat(notice()).isEmpty();
    }

    @Test
    void takingTheirsKeepsTheChangesThatAreNotInConflict() {
        bothChangeTheName();
        save();
        press("take-theirs");
        assertThat(editor().name.getValue()).isEqualTo("Annie");
        assertThat(editor().age.getValue()).isEqualTo(40);
        assertThat(notice()).isEmpty();
        assertThat(TABLE.get(1L).age).isNull();
    }

    @Test
    void aRefreshThatBringsTheOthersVersionDoesNotLetASaveUndoIt() {
        bothChangeTheName();
        refresh();
        assertThat(notice()).contains("Name Annie Anna");
        save();
        assertThat(SAVES).isEmpty();
        press("keep-mine");
        assertThat(SAVES).containsExactly("1v1 Anna");
    }

    @Test
    void keepingMineSavesNothingThatTheUserHasNotAskedToSave() {
        bothChangeTheName();
        refresh();
        press("keep-mine");
        assertThat(SAVES).isEmpty();
        assertThat(notice()).isEmpty();
    }

    @Test
    void aThirdVersionIsAnotherConflict() {
        bothChangeTheName();
        save();
        anotherSaves(person -> person.name = "Nan");
        press("keep-mine");
        assertThat(notice()).contains("Name Nan Anna");
        assertThat(TABLE.get(1L).name).isEqualTo("Nan");
    }

    @Test
    void changesOfDifferentFieldsAreBothKept() {
        edit("/people/1").name.setValue("Anna");
        anotherSaves(person -> person.email = "ann@example.com");
        save();
        assertThat(notice())
                .isEqualTo(CONFLICT + "Name Ann Anna Email ann@example.com (not changed) Keep mine Discard mine");
        save();
        assertThat(TABLE.get(1L)).extracting("name", "email").containsExactly("Anna", "ann@example.com");
    }

    @Test
    void theSameChangeByBothIsNoConflict() {
        edit("/people/1").firm.setValue(new Firm(2));
        editor().credit.setValue(new BigDecimal("5"));
        anotherSaves(person -> {
            person.firm = new Firm(2);
            person.credit = new BigDecimal("5.00");
        });
        save();
        assertThat(notice()).isEmpty();
        assertThat(editor().form.changed().get()).isFalse();
    }

    @Test
    void textThatHasNotBeenSentIsInConflictToo() {
        typeWithoutLeaving(edit("/people/1").name, "Anna");
        anotherSaves(person -> person.name = "Annie");
        refresh();
        assertThat(notice()).contains("Name Annie Anna");
    }

    @Test
    void neitherAPasswordNorAHiddenFieldIsShown() {
        edit("/people/1").secret.setValue("mine");
        editor().email.setVisible(false);
        anotherSaves(person -> {
            person.secret = "hush";
            person.email = "hidden@example.com";
        });
        save();
        assertThat(notice()).isEqualTo(CONFLICT + "Secret (not shown) (not shown) Keep mine Take theirs");
    }

    @Test
    void ifTheRecordIsGoneTheInputStays() {
        edit("/people/1").name.setValue("Anna");
        TABLE.remove(1L);
        save();
        assertThat(notice()).contains("someone else has changed or deleted this");
        assertThat(editor().name.getValue()).isEqualTo("Anna");
        assertThat(editor().nav.refreshError().get()).containsInstanceOf(NotFoundException.class);
        assertThat(TABLE).doesNotContainKey(1L);
    }
}
