package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.support.Probe;

class LeaveConfirmationTest extends ShopApp {

    private final TextField name = new TextField();

    private LeaveConfirmation editIn(Class<? extends Probe> view) {
        Binder<String[]> binder = new Binder<>();
        binder.bind(in(view, name), bean -> bean[0], (bean, value) -> bean[0] = value);
        binder.readBean(new String[] {"Lamp"});
        return LeaveConfirmation.whenChanged(view(view), binder);
    }

    private LeaveConfirmation leaveAChangedForm() {
        open("/products/1/reviews");
        LeaveConfirmation confirmation = editIn(Reviews.class);
        name.setValue("Desk");
        history.follow("/products");
        return confirmation;
    }

    private void press(String id) {
        _click(_get(Button.class, spec -> spec.withId(id)));
    }

    private List<Dialog> dialogs() {
        history.roundTrip();
        return _find(Dialog.class).stream().filter(Dialog::isOpened).toList();
    }

    @Test
    void anUnchangedFormIsLeftWithNoQuestion() {
        open("/products/1/reviews");
        editIn(Reviews.class);
        history.follow("/products");
        assertThat(history.url()).isEqualTo("/products");
    }

    @Test
    void theDialogIsInTheLanguageOfTheUi() {
        open("/products/1/reviews");
        editIn(Reviews.class);
        name.setValue("Desk");
        UI.getCurrent().setLocale(Locale.forLanguageTag("fi"));
        history.follow("/products");
        assertThat(dialogs()).extracting(Dialog::getHeaderTitle).containsExactly("Poistutaanko?");
    }

    @Test
    void aChangeOfTheSearchAsksNothing() {
        open("/products/1/reviews");
        editIn(Reviews.class);
        name.setValue("Desk");
        history.follow("/products/1/reviews?x=1");
        assertThat(history.url()).isEqualTo("/products/1/reviews?x=1");
    }

    @Test
    void stayingKeepsThePageAndTheNextAttemptAsksAgain() {
        leaveAChangedForm();
        press("stay");
        assertThat(dialogs()).isEmpty();
        assertThat(history.entries()).containsExactly("/products/1/reviews");
        history.follow("/");
        assertThat(dialogs()).hasSize(1);
    }

    @Test
    void leavingGoesOn() {
        leaveAChangedForm();
        press("leave");
        assertThat(dialogs()).isEmpty();
        assertThat(history.entries()).containsExactly("/products/1/reviews", "/products");
    }

    @Test
    void closingTheDialogUndoesBack() {
        open("/");
        history.follow("/products/1/reviews");
        LeaveConfirmation.whenChanged(view(Reviews.class), () -> true);
        history.back();
        dialogs().get(0).close();
        assertThat(history.url()).isEqualTo("/products/1/reviews");
        assertThat(views()).endsWith("Reviews");
    }

    @Test
    void aNewQuestionTakesThePlaceOfTheEarlierOne() {
        leaveAChangedForm().setTexts("Hylätäänkö?", "Ei tallennettu.", "Jää", "Poistu");
        view(Shell.class).nav.navigate("/labels/a");
        assertThat(dialogs()).extracting(Dialog::getHeaderTitle).containsExactly("Hylätäänkö?");
        press("leave");
        assertThat(history.url()).isEqualTo("/labels/a");
    }

    @Test
    void theDialogGoesWithItsView() {
        leaveAChangedForm();
        view(Shell.class).nav.navigate("/", NavigateOptions.push().ignoreBlockers());
        assertThat(dialogs()).isEmpty();
    }

    @Test
    void aRemovedConfirmationAsksNoMore() {
        leaveAChangedForm().remove();
        assertThat(dialogs()).isEmpty();
        assertThat(history.url()).isEqualTo("/products/1/reviews");
        history.follow("/");
        assertThat(history.url()).isEqualTo("/");
    }

    @Test
    void itAsksAboveAModalRoute() {
        open("/");
        history.follow("/products/1/photo");
        editIn(Photo.class);
        name.setValue("Desk");
        view(Photo.class).nav.closeModal();
        assertThat(dialogs()).hasSize(2);
        press("leave");
        assertThat(dialogs()).isEmpty();
        assertThat(history.url()).isEqualTo("/");
    }
}
