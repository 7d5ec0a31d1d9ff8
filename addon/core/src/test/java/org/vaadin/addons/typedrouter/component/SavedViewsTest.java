package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.GridKt._size;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.textfield.TextField;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.internal.SavedView;
import org.vaadin.addons.typedrouter.store.internal.StoredState;
import org.vaadin.addons.typedrouter.url.SearchParams;

class SavedViewsTest extends RememberingApp {

    @Test
    void aViewIsALinkThatReplacesTheRecordsKeysOnly() {
        open("/rows?q=a&sort=-b&utm=x");
        save(" Mine ");
        history.follow("/rows?q=b&columns=-a&other=1");
        NavLink view = _get(list().views, NavLink.class);
        assertThat(view.getText()).isEqualTo("Mine");
        view.follow();
        assertThat(history.url()).isEqualTo("/rows?other=1&q=a&sort=-b");
        assertThat(view.isActive()).isTrue();
    }

    @Test
    void oneFromBeforeAChangeOfTheRecordOpensAndSaysWhatItHasLost() {
        new StoredState(store, clock)
                .add(
                        new StateOwner("north", "user:ann"),
                        SavedView.of("rows", "Old", SearchParams.of("text", "a", "sort", "gone"), List.of()));
        open("/rows");
        _get(list().views, NavLink.class).follow();
        assertThat(list().text.getValue()).isEqualTo("a");
        assertThat(problems()).contains("gone (the list cannot be sorted by that)");
    }

    @Test
    void theyAreRenamedDeletedAndBroughtBackAndOneIsTheDefault() {
        open("/rows?q=a");
        save("One");
        save("Two");
        press("Open One by default");
        press("Open Two by default");
        press("Rename One");
        list().views.getNameField().setValue("First");
        press("Save");
        press("Delete Two");
        assertThat(savedNames()).containsExactly("First");
        press("Undo");

        assertThat(new StoredState(store, clock)
                        .lists(new StateOwner("north", "user:ann"))
                        .views())
                .extracting(view -> view.name() + view.defaultAt())
                .containsExactly("First", "Two/rows");
    }

    @ParameterizedTest
    @CsvSource({
        "one, Another view has this name",
        "' ', Give it a name",
        "\u200B, Give it a name",
        "down, could not be saved"
    })
    void aNameThatIsNotTakenStaysInItsFieldWithTheReason(String name, String reason) {
        open("/rows");
        save("One");
        if (name.equals("down")) {
            store.fail();
        }
        save(name);
        TextField field = _get(list().views, TextField.class);
        assertThat(field.getValue()).isEqualTo(name);
        assertThat(field.getErrorMessage()).contains(reason);
        assertThat(savedNames()).containsExactly("One");
    }

    @Test
    void aRefusalShowsWhatAnotherTabHasDone() {
        open("/rows");
        new StoredState(store, clock)
                .add(new StateOwner("north", "user:ann"), SavedView.of("rows", "One", SearchParams.empty(), List.of()));
        save("One");
        assertThat(list().views.getNameField().isInvalid()).isTrue();
        assertThat(savedNames()).containsExactly("One");
    }

    @Test
    void theListWorksWhileTheStoreIsDown() {
        store.fail();
        open("/rows?q=a");
        list().text.setValue("b");
        assertThat(history.url()).isEqualTo("/rows?q=b");
        assertThat(_size(list().grid)).isEqualTo(10_000);
        assertThat(list().views.getElement().getTextRecursively()).contains("cannot be shown just now");
    }

    @Test
    void theNextUserInThePageGetsNoneOfThem() {
        open("/rows");
        save("Ann's");
        save("Other");
        press("Delete Other");
        access.user = "bob";
        press("Undo");
        assertThat(savedNames()).isEmpty();
        access.user = null;
        press("Save view");
        assertThat(list().views.getElement().getTextRecursively()).contains("Log in to save views");
        assertThat(store.real.read(new StateOwner("north", "user:bob"), "lists"))
                .isEmpty();
    }

    @Test
    void aViewKeepsItsToken() {
        open("/rows");
        list().listing.param(Listing::selected).set(ids(300));
        save("Many");
        clock.advance(Duration.ofDays(400).toMillis());
        reload();
        assertThat(list().grid.getSelectedItems()).hasSize(300);
    }
}
