package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.internal.form.FormDraft;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.internal.environment.DraftStorage;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The server's side of drafts. The script's is tested in Node and in a browser. */
class RouteFormDraftTest extends FormApp {

    /** What the script was last told of each form. */
    private final Map<String, SearchParams> kept = new LinkedHashMap<>();

    private final class Script implements DraftStorage {
        @Override
        public void keep(Component form, SearchParams state) {
            kept.put(state.get("id").orElseThrow(), state);
        }

        @Override
        public void drop(String id) {
            kept.remove(id);
        }

        @Override
        public void logOut() {
            kept.clear();
        }
    }

    @BeforeEach
    void keepDrafts() {
        setUp = editor -> editor.form.withDrafts();
    }

    @Override
    Editor edit(String url) {
        open("/");
        PageInput real = PageInput.of(UI.getCurrent());
        ComponentUtil.setData(UI.getCurrent(), PageInput.class, (PageInput) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {PageInput.class}, (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("drafts") ? new Script() : method.invoke(real, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                }));
        history.follow(url);
        return editor();
    }

    private SearchParams draft() {
        history.roundTrip();
        assertThat(kept).hasSize(1);
        return kept.values().iterator().next();
    }

    /** Returns the draft, and opens the record anew as a reload would. */
    private SearchParams reopen(Runnable meanwhile) {
        SearchParams draft = draft();
        String url = history.url();
        editor().nav.navigate("/", NavigateOptions.push().ignoreBlockers());
        history.roundTrip();
        meanwhile.run();
        history.follow(url);
        return draft;
    }

    private void offer(SearchParams draft) {
        ComponentUtil.fireEvent(editor(), new FormDraft.OfferEvent(editor(), true, draft.toQueryString()));
        history.roundTrip();
    }

    private void forge(String key, String value) {
        SearchParams draft = draft();
        offer(draft.with("changed", "#" + key).with("is.#" + key, value));
    }

    @Test
    void theChangedFieldsComeBackWithANoticeAndCanBeDiscarded() {
        Editor before = edit("/people/1");
        before.name.setValue("A&n=n+a\n%");
        before.active.setValue(true);
        before.age.setValue(40);
        before.credit.setValue(new BigDecimal("1.50"));
        before.born.setValue(LocalDate.of(1990, 5, 17));
        before.firm.clear();
        before.role.setValue(Role.MEMBER);
        before.tags.setValue(Set.of("a", "c"));
        offer(reopen(() -> {}));

        assertThat(editor()).isNotSameAs(before);
        assertThat(editor().binder.getFields().<Object>map(HasValue::getValue).toList())
                .isEqualTo(before.binder
                        .getFields()
                        .<Object>map(HasValue::getValue)
                        .toList());
        assertThat(notice()).isEqualTo("Your unsaved changes have been brought back. Discard changes");
        assertThat(draft().getAll("changed")).hasSize(8).doesNotContain("#email");
        press("discard-draft");
        assertThat(editor().name.getValue()).isEqualTo("Ann");
        assertThat(draft().getAll("changed")).isEmpty();
        assertThat(notice()).isEmpty();
    }

    /** A draft that a browser has must find its form after an upgrade. */
    @Test
    void theIdAndTheHashesOfFormatOneStay() {
        edit("/people/1").firm.setValue(new Firm(2));
        assertThat(Stream.of("id", "record", "was.#firm", "is.#firm")
                        .map(key -> draft().get(key).orElseThrow()))
                .containsExactly("6ef9040a7b13064d119c3fcd9e00eb0c", "d074cbde2023", "d6b5915c4605", "2");
    }

    @Test
    void anEntityIsFoundAmongTheFieldsItemsOrLookedUp() {
        setUp = editor -> editor.form
                .withDrafts()
                .withLookup(editor.former, Firm::getId, id -> Optional.of(new Firm(Long.parseLong(id))))
                .withMultiLookup(
                        editor.tags,
                        tag -> tag.toUpperCase(Locale.ROOT),
                        ids -> ids.stream()
                                .map(id -> id.toLowerCase(Locale.ROOT))
                                .toList());
        edit("/people/1").firm.setValue(new Firm(2));
        editor().former.setValue(new Firm(7));
        editor().tags.setValue(Set.of("b"));
        offer(reopen(() -> {}));
        assertThat(List.of(
                        editor().firm.getValue().getId(),
                        editor().former.getValue().getId()))
                .containsExactly(2L, 7L);
        assertThat(editor().tags.getValue()).containsExactly("b");
    }

    @Test
    void passwordsAndExcludedFieldsNeitherGoOutNorComeIn() {
        setUp = editor -> editor.form.withDrafts(editor.email);
        edit("/people/1").secret.setValue("hush");
        editor().email.setValue("private");
        assertThat(draft().toQueryString()).doesNotContain("secret", "hush", "email", "private");
        assertThat(editor().secret.getElement().hasAttribute("data-draft")).isFalse();
        offer(draft().with("changed", List.of("#secret", "#email"))
                .with("is.#secret", "x")
                .with("is.#email", "x"));
        assertThat(List.of(editor().secret.getValue(), editor().email.getValue()))
                .containsExactly("hush", "private");
    }

    @Test
    void theUserIsToldIfAChangedFieldWasNotKept() {
        edit("/people/1").name.setValue("Anna");
        editor().secret.setValue("hush");
        offer(reopen(() -> {}));
        assertThat(editor().name.getValue()).isEqualTo("Anna");
        assertThat(notice()).startsWith("Some of your unsaved changes");
    }

    @Test
    void aDecimalThatComesBackWithAnotherScaleIsNoConflict() {
        edit("/people/1").credit.setValue(new BigDecimal("14.5"));
        save();
        editor().credit.setValue(new BigDecimal("15"));
        offer(reopen(() -> TABLE.get(1L).credit = new BigDecimal("14.50")));
        assertThat(notice()).startsWith("Your unsaved changes have been brought back.");
    }

    @Test
    void aFieldThatCannotBeKeptIsNamed() {
        try (LogCapture log = new LogCapture()) {
            edit("/people/1");
            assertThat(log.warnings()).singleElement().asString().contains("'Former firm'", "withLookup");
        }
    }

    @ParameterizedTest
    @CsvSource({"role,ROOT", "role,OWNER", "firm,4", "former,7", "tags,d", "born,yesterday", "nothing,x"})
    void whatTheUserCouldNotHaveEnteredIsLeftOutAndTheUserIsTold(String key, String value) {
        edit("/people/1");
        forge(key, value);
        assertThat(editor().form.changed().get()).isFalse();
        assertThat(notice()).startsWith("Some of your unsaved changes could not be brought back.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"read-only", "disabled", "hidden", "in a hidden part", "not on the page"})
    void aFieldThatTakesNoInputTakesNoDraft(String state) {
        TextField name = edit("/people/1").name;
        Div part = new Div(name);
        editor().add(part);
        name.setReadOnly(state.equals("read-only"));
        part.setEnabled(!state.equals("disabled"));
        name.setVisible(!state.equals("hidden"));
        part.setVisible(!state.equals("in a hidden part"));
        if (state.equals("not on the page")) {
            part.removeFromParent();
        }
        forge("name", "Root");
        assertThat(name.getValue()).isEqualTo("Ann");
    }

    @Test
    void aDraftIsEnteredAsIfTypedSoItIsValidatedAndRevealsFields() {
        setUp = editor -> {
            editor.form.withDrafts();
            editor.email.setVisible(false);
            editor.active.addValueChangeListener(
                    change -> editor.email.setVisible(change.isFromClient() && change.getValue()));
        };
        edit("/people/1").name.clear();
        editor().active.setValue(true);
        editor().email.setValue("a@example.com");
        offer(reopen(() -> {}));
        assertThat(editor().name.getErrorMessage()).isEqualTo("Give a name");
        assertThat(editor().email.getValue()).isEqualTo("a@example.com");
    }

    @Test
    void aDraftOfAFieldThatHasChangedSinceIsAConflictAlsoAfterAnotherReload() {
        edit("/people/1").name.setValue("Anna");
        offer(reopen(() -> anotherSaves(person -> person.name = "Annie")));
        assertThat(notice()).contains("Name Annie Anna");
        offer(reopen(() -> {}));
        save();
        assertThat(notice()).contains("Name Annie Anna");
        assertThat(SAVES).isEmpty();
    }

    @Test
    void soIsADraftOfARecordThatHasChangedElsewhere() {
        edit("/people/1").name.setValue("Anna");
        offer(reopen(() -> anotherSaves(person -> person.email = "ann@example.com")));
        offer(reopen(() -> {}));
        assertThat(notice()).startsWith("Someone else has saved this meanwhile.");
        assertThat(editor().email.getValue()).isEqualTo("ann@example.com");
    }

    @ParameterizedTest
    @ValueSource(strings = {"user", "tenant", "record"})
    void aDraftFitsOneOwnerAndRecord(String other) {
        edit("/people/1").name.setValue("Anna");
        SearchParams draft = reopen(() -> {
            access.user = other.equals("user") ? "bob" : "ann";
            tenant = other.equals("tenant") ? "south" : "north";
        });
        if (other.equals("record")) {
            history.follow("/people/2");
        }
        offer(draft);
        assertThat(editor().form.changed().get()).isFalse();
    }

    @Test
    void aStrangerGetsDraftsOnlyIfTheFormAllowsIt() {
        access.user = null;
        edit("/people/1").name.setValue("Anna");
        history.roundTrip();
        assertThat(kept).isEmpty();
        editor().form.withAnonymousDrafts();
        editor().name.setValue("Annie");
        assertThat(draft().get("is.#name")).contains("Annie");
    }

    @Test
    void aDraftEndsWithASaveAndMovesToANewRecordsUrl() {
        edit("/people/new").name.setValue("Cy");
        String whileNew = draft().get("id").orElseThrow();
        submit();
        editor().email.setValue("cy@example.com");
        assertThat(draft().getAll("changed")).containsExactly("#name", "#email");
        finish();
        assertThat(draft().get("id").orElseThrow()).isNotEqualTo(whileNew);
        assertThat(draft().getAll("changed")).containsExactly("#email");
        offer(reopen(() -> {}));
        assertThat(editor().email.getValue()).isEqualTo("cy@example.com");
    }

    @Test
    void leavingDeletesItButAHiddenTabKeepsItsOwn() {
        edit("/desk/1").name.setValue("Anna");
        history.follow("/desk/2");
        assertThat(kept.values())
                .extracting(each -> each.getAll("changed").size())
                .containsExactly(1, 0);
        history.follow("/");
        press("leave");
        assertThat(kept.values()).allMatch(each -> !each.has("changed"));
    }

    @Test
    void itStaysWhenTheViewGoesBecauseTheLoginHasEnded() {
        edit("/people/1").name.setValue("Anna");
        Editor before = editor();
        access.user = null;
        refresh();
        assertThat(editor()).isNotSameAs(before);
        assertThat(draft().get("is.#name")).contains("Anna");
    }
}
