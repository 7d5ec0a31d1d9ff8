package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.view.Dependencies;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;

/**
 * Asks in a dialog before the user leaves a form with unsaved changes, by link, {@code navigate}, Back or Forward. On a
 * reload or a closed tab the browser asks in its own words. A change of the search asks nothing.
 *
 * <pre>{@code
 * LeaveConfirmation.whenChanged(this, binder);
 * }</pre>
 *
 * <p>The view is built anew when its loader's path values change, and when the user discards and its own path changes.
 *
 * <p>The dialog's buttons have the ids {@code stay} and {@code leave}. Escape means stay.
 */
public final class LeaveConfirmation implements Registration {

    private static final long serialVersionUID = 1L;

    /**
     * The page's shortcuts must not hear keys that are meant for the dialog. One that navigates, such as Escape for Cancel,
     * would come after the dialog has closed, and ask again.
     */
    private static final String KEEP_KEYS = """
            const guard = (event) => {
              if (!this.isConnected) return removeEventListener('keydown', guard, true);
              if (event.key === 'Escape') {
                event.stopImmediatePropagation();
                this.click();
              }
            };
            addEventListener('keydown', guard, true);
            for (const button of [this, $0]) button.addEventListener('keydown', (event) => event.key === 'Tab' || event.stopPropagation());
            """;

    private final Owner owner;
    private final Registration registration;
    private String title = "Discard changes?";
    private String message = "Your changes have not been saved.";
    private String stay = "Stay";
    private String leave = "Discard and leave";
    private @Nullable Dialog open;

    private LeaveConfirmation(Component owner, SerializableSupplier<Boolean> changed) {
        this.owner = Owner.of(owner);
        registration = Registration.combine(
                this.owner.subscribe(Mount::dependencies, Dependencies::markAsForm),
                Navigator.of(owner).block(attempt -> attempt.leavesView() && changed.get(), this::ask),
                owner.addDetachListener(event -> close()));
    }

    /**
     * Asks while the binder {@linkplain Binder#hasChanges() has changes}. Fill the form with {@code readBean}: with
     * {@code setBean} each valid edit is written at once, and does not count as a change.
     */
    public static LeaveConfirmation whenChanged(Component owner, Binder<?> binder) {
        return new LeaveConfirmation(owner, binder::hasChanges);
    }

    /** Asks while a condition holds. It is tested in every round trip, so keep it cheap. */
    public static LeaveConfirmation whenChanged(Component owner, SerializableSupplier<Boolean> changed) {
        return new LeaveConfirmation(owner, requireNonNull(changed, "changed"));
    }

    /** Replaces the English texts of the dialog, from the next question on. */
    public void setTexts(String title, String message, String stay, String leave) {
        this.title = requireNonNull(title, "title");
        this.message = requireNonNull(message, "message");
        this.stay = requireNonNull(stay, "stay");
        this.leave = requireNonNull(leave, "leave");
    }

    /** Stops asking. A question that is open is answered with "stay". */
    @Override
    public void remove() {
        registration.remove();
        if (open != null) {
            open.close();
        }
    }

    private void ask(BlockedNavigation navigation) {
        close();
        Dialog dialog = new Dialog(new Paragraph(message));
        dialog.setHeaderTitle(title);

        Button stayButton = new Button(stay, event -> dialog.close());
        stayButton.setId("stay");
        stayButton.setAutofocus(true);
        stayButton.addThemeName("primary");
        Button leaveButton = new Button(leave, event -> {
            close();
            owner.mount().dependencies().markAsDiscarded();
            navigation.proceed();
        });
        leaveButton.setId("leave");
        leaveButton.addThemeName("error");
        dialog.getFooter().add(leaveButton, stayButton);
        stayButton.getElement().executeJs(KEEP_KEYS, leaveButton.getElement());

        dialog.getElement().addPropertyChangeListener("opened", event -> {
            if (!dialog.isOpened() && dialog.equals(open)) {
                open = null;
                navigation.stay();
            }
        });
        open = dialog;
        dialog.open();
    }

    /** Closes the dialog without answering. */
    private void close() {
        Dialog dialog = open;
        open = null;
        if (dialog != null) {
            dialog.close();
        }
    }
}
