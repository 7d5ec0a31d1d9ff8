package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;

/** Loading and saving. */
class RouteFormTest extends FormApp {

    @Test
    void eachRecordFillsAFormOfItsOwnAndANewOneIsEmpty() {
        Editor ann = edit("/people/1");
        assertThat(ann.name.getValue()).isEqualTo("Ann");
        assertThat(ann.form.changed().get()).isFalse();
        history.follow("/people/2");
        assertThat(editor()).isNotSameAs(ann);
        assertThat(editor().name.getValue()).isEqualTo("Bob");
        history.follow("/people/new");
        assertThat(editor().name.getValue()).isEmpty();
        assertThat(editor().name.isInvalid()).isFalse();
    }

    @Test
    void aRefreshChangesOnlyTheFieldsThatTheUserHasNot() {
        edit("/people/1").name.setValue("Anna");
        editor().firm.setValue(new Firm(2));
        anotherSaves(person -> person.email = "ann@example.com");
        refresh();
        assertThat(editor().name.getValue()).isEqualTo("Anna");
        assertThat(editor().email.getValue()).isEqualTo("ann@example.com");
        assertThat(notice()).isEmpty();
        save();
        assertThat(TABLE.get(1L)).extracting("name", "email", "firm.id").containsExactly("Anna", "ann@example.com", 2L);
    }

    @Test
    void aFieldThatIsSetBackIsNoChange() {
        edit("/people/1").firm.setValue(new Firm(2));
        editor().firm.setValue(new Firm(1));
        history.follow("/");
        assertThat(history.url()).isEqualTo("/");
    }

    @Test
    void textThatAFieldHasNotSentYetIsAChangeAndIsSaved() {
        typeWithoutLeaving(edit("/people/1").name, "Anna");
        anotherSaves(person -> person.email = "ann@example.com");
        refresh();
        history.follow("/");
        assertThat(asks()).isTrue();
        press("stay");
        save();
        assertThat(TABLE.get(1L).name).isEqualTo("Anna");
    }

    @Test
    void aSaveShowsWhatWasStoredRefreshesAndLetsTheUserLeave() {
        edit("/people/1").name.setValue(" Anna ");
        Events.clear();
        save();
        assertThat(editor().name.getValue()).isEqualTo("Anna");
        assertThat(editor().nav.data(People.class).get().version).isEqualTo(1);
        assertThat(Events.take()).containsExactly("saved Anna");
        history.follow("/");
        assertThat(history.url()).isEqualTo("/");
    }

    @Test
    void neitherAnInvalidNorAnUnchangedFormIsWritten() {
        edit("/people/1");
        Events.clear();
        save();
        assertThat(Events.take()).containsExactly("saved Ann");
        editor().name.clear();
        save();
        assertThat(editor().name.getErrorMessage()).isEqualTo("Give a name");
        assertThat(SAVES).isEmpty();
        assertThat(Events.take()).isEmpty();
    }

    @Test
    void aRuleOfTheWholeRecordIsShown() {
        setUp = editor ->
                editor.binder.withValidator(person -> !person.active || !person.email.isEmpty(), "Needs an address");
        edit("/people/1").active.setValue(true);
        save();
        assertThat(notice()).isEqualTo("Needs an address");
        assertThat(SAVES).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailureKeepsTheInputOutOfTheLoadersResultAndInTheForm(boolean asMutation) {
        edit("/people/1").name.setValue("Anna");
        SAVE_FAILURE.set(new IOException("down"));
        if (asMutation) {
            submit();
            finish();
        } else {
            save();
        }
        assertThat(takeError()).hasMessage("down");
        assertThat(notice()).isEqualTo("Could not save. Your changes are still here.");
        assertThat(editor().name.getValue()).isEqualTo("Anna");
        assertThat(editor().nav.data(People.class).get().name).isEqualTo("Ann");
        history.follow("/");
        assertThat(asks()).isTrue();
        press("stay");
        SAVE_FAILURE.set(null);
        save();
        assertThat(notice()).isEmpty();
        assertThat(TABLE.get(1L).name).isEqualTo("Anna");
    }

    @Test
    void aFailureThatTheApplicationExpectsHasItsOwnMessageAndIsNoError() {
        setUp = editor -> editor.form.withFailureMessage(error -> Optional.of("<b>" + error.getMessage()));
        edit("/people/1").name.setValue("Bob");
        SAVE_FAILURE.set(new IllegalArgumentException("Taken"));
        save();
        assertThat(notice()).isEqualTo("<b>Taken");
    }

    @Test
    void theFormIsChangedUntilItsMutationHasSucceeded() {
        edit("/people/1").name.setValue("Anna");
        submit();
        RouteForm<Person> form = editor().form;
        assertThat(List.of(form.saving().get(), form.changed().get())).containsOnly(true);
        finish();
        assertThat(List.of(form.saving().get(), form.changed().get())).containsOnly(false);
    }

    @Test
    void whatIsTypedDuringASaveStaysAndIsAChangeEvenIfItIsTheOldValue() {
        edit("/people/1").name.setValue("Anna ");
        submit();
        editor().name.setValue("Ann");
        editor().email.setValue("a@example.com");
        refresh();
        finish();
        assertThat(TABLE.get(1L)).extracting("name", "email").containsExactly("Anna", "");
        assertThat(List.of(editor().name.getValue(), editor().email.getValue()))
                .containsExactly("Ann", "a@example.com");
        assertThat(editor().form.changed().get()).isTrue();
        assertThat(notice()).isEmpty();
    }

    @Test
    void aSecondSaveFollowsTheFirstWithItsIdAndVersion() {
        edit("/people/new").name.setValue("Cy");
        submit();
        editor().name.setValue("Cyril");
        submit();
        assertThat(mutations.waiting()).isOne();
        finish();
        assertThat(SAVES).containsExactly("0v0 Cy", "3v1 Cyril");
        assertThat(history.entries()).containsExactly("/people/3");
        assertThat(editor().form.changed().get()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSecondSaveOfTheSameInputDoesNotRun(boolean firstFails) {
        edit("/people/new").name.setValue("Cy");
        submit();
        submit();
        SAVE_FAILURE.set(firstFails ? new IOException("down") : null);
        finish();
        assertThat(SAVES).containsExactly("0v0 Cy");
        assertThat(errors).hasSize(firstFails ? 1 : 0);
        errors.clear();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/people", "/desk"})
    void aNewRecordGetsItsUrlInTheSameViewWithWhatWasTypedMeanwhile(String path) {
        Editor editor = edit(path + "/new");
        editor.name.setValue("Cy");
        submit();
        editor.email.setValue("cy@example.com");
        finish();
        assertThat(asks()).isFalse();
        assertThat(history.entries()).containsExactly(path + "/3");
        assertThat(editor()).isSameAs(editor);
        assertThat(editor.email.getValue()).isEqualTo("cy@example.com");
        save();
        assertThat(SAVES).containsExactly("0v0 Cy", "3v1 Cy");
        history.follow(path + "/new");
        assertThat(editor().name.getValue()).isEmpty();
    }

    @Test
    void aViewThatHasReadTheRecordOnceIsBuiltAnewForItsUrl() {
        setUp = editor ->
                editor.setTitle(editor.nav.data(People.class).optional().get().isPresent() ? "Edit" : "New");
        edit("/people/new").name.setValue("Cy");
        save();
        assertThat(editor().getTitle()).contains("Edit");
        assertThat(editor().name.getValue()).isEqualTo("Cy");
    }

    @Test
    void ifTheNewRecordsPageFailsTheFormAsksAndGoesOnWithThatRecord() {
        edit("/people/new").name.setValue("Cy");
        submit();
        editor().name.setValue("Cyril");
        LOAD_FAILURE.set(new IllegalStateException("down"));
        finish();
        assertThat(asks()).isTrue();
        press("stay");
        errors.clear();
        LOAD_FAILURE.set(null);
        save();
        assertThat(SAVES).containsExactly("0v0 Cy", "3v1 Cyril");
    }

    @ParameterizedTest
    @CsvSource({"stay,/people/3", "leave,/"})
    void aNewRecordsUrlWaitsForTheAnswerToAnOpenQuestion(String answer, String url) {
        edit("/people/new").name.setValue("Cy");
        submit();
        editor().name.setValue("Cyril");
        history.follow("/");
        finish();
        press(answer);
        assertThat(history.url()).isEqualTo(url);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/people/1", "/people/new"})
    void aQuestionAboutChangesEndsWhenTheyHaveBeenSaved(String url) {
        edit(url).name.setValue("Cy");
        submit();
        history.follow("/");
        assertThat(asks()).isTrue();
        finish();
        assertThat(asks()).isFalse();
        assertThat(history.url()).isEqualTo("/");
    }

    @Test
    void textThatIsReportedAgainAfterItWasDiscardedIsNoChange() {
        TextField name = edit("/people/1").name;
        typeWithoutLeaving(name, "Anna");
        editor().form.discard();
        typeWithoutLeaving(name, "Anna");
        assertThat(editor().form.changed().get()).isFalse();
        typeWithoutLeaving(name, "Annb");
        typeWithoutLeaving(name, "Anna");
        save();
        assertThat(TABLE.get(1L).name).isEqualTo("Anna");
    }

    @Test
    void aListenerOrARedirectCanLeadElsewhere() {
        setUp = editor -> editor.form.onSaved(saved -> editor.nav.navigate("/"));
        edit("/people/new").name.setValue("Cy");
        save();
        assertThat(history.url()).isEqualTo("/");

        setUp = editor -> {};
        history.follow("/people/1");
        editor().name.setValue("Anna");
        SAVE_FAILURE.set(Redirect.to(new Open(2)));
        save();
        assertThat(history.url()).isEqualTo("/people/2");
    }

    @Test
    void aSaveThatEndsInAnotherTabIsSettledWhenItsOwnShows() {
        edit("/desk/1").name.setValue("Anna");
        submit();
        history.follow("/desk/2");
        finish();
        history.follow("/desk/1");
        assertThat(editor().form.changed().get()).isFalse();
        editor().name.setValue("Annie");
        save();
        assertThat(SAVES).containsExactly("1v0 Anna", "1v1 Annie");
    }

    @Test
    void discardingGivesTheRecordsValuesBack() {
        edit("/people/1").name.clear();
        typeWithoutLeaving(editor().email, "a@");
        editor().form.discard();
        assertThat(List.of(editor().name.getValue(), editor().email.getValue())).containsExactly("Ann", "");
        assertThat(editor().name.isInvalid()).isFalse();
        assertThat(editor().form.changed().get()).isFalse();
    }

    @Test
    void aFieldThatIsBoundLaterIsFilledAndOneThatIsUnboundCountsNoMore() {
        Editor editor = edit("/people/1");
        editor.name.setValue("Anna");
        editor.binder.removeBinding(editor.name);
        TextField other = new TextField();
        editor.binder.bind(other, each -> each.name, (each, value) -> each.name = value);
        history.roundTrip();
        assertThat(other.getValue()).isEqualTo("Ann");
        assertThat(editor.form.changed().get()).isFalse();
    }

    @Test
    void aChangedFormIsSerializableThoughItsRecordIsNot() throws Exception {
        setUp = editor -> editor.form.withDrafts();
        edit("/people/1").name.setValue("Anna");
        submit();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ComponentSerializationTest.WithoutSession(bytes)) {
            out.writeObject(editor());
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            Editor copy = (Editor) in.readObject();
            assertThat(copy.name.getValue()).isEqualTo("Anna");
            assertThat(copy.form.changed().get()).isTrue();
        }
        finish();
    }

    record Search(@UrlDefault("0") long id) {}

    public static class BySearch implements RouteLoader.WithSearch<Id, Search, Person> {
        @Override
        public Person load(Id path, Search search, LoadContext context) {
            return TABLE.get(search.id());
        }
    }

    @Test
    void mistakesInTheSetUpNameTheirRemedy() {
        open("/");
        Home home = view(Home.class);
        assertThatThrownBy(() -> RouteForm.of(home, new Binder<>(), BySearch.class, FormApp::store))
                .hasMessageContaining("by the path alone");
        RouteForm.of(home, new Binder<>(), People.class, FormApp::store);
        history.roundTrip();
        assertThat(errors).isNotEmpty().allSatisfy(error -> assertThat(error).hasMessageContaining("withNew"));

        setUp = editor -> editor.binder.setBean(new Person());
        history.follow("/people/1");
        assertThat(errors)
                .last()
                .satisfies(error -> assertThat(error).hasMessageContaining("Remove the call of setBean"));
        errors.clear();
    }
}
