package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.view.Dependencies;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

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
     * would come after the dialog has closed, and ask again. The second click of a double click is not meant for it either,
     * and would answer a question that the user has not read. The dialog takes focus for its frame when it opens.
     */
    private static final String GUARD = """
            const guard = (event) => {
              if (!this.isConnected) return removeEventListener(event.type, guard, true);
              if (event.key === 'Escape' || event.detail > 1) event.stopImmediatePropagation();
              if (event.key === 'Escape') this.click();
            };
            for (const type of ['keydown', 'click']) addEventListener(type, guard, true);
            addEventListener('vaadin-overlay-open', () => this.focus(), { capture: true, once: true });
            for (const button of [this, $0]) button.addEventListener('keydown', (event) => event.key === 'Tab' || event.stopPropagation());
            """;

    private final Owner owner;
    private final SerializableSupplier<Boolean> changed;
    private final Registration registration;
    private Registration blocker;
    private SerializableRunnable onDiscard = () -> {};
    private @Nullable Texts texts;
    private @Nullable Dialog open;
    private @Nullable BlockedNavigation asked;
    private @Nullable Registration furtherInput;

    private record Texts(String title, String message, String stay, String leave) implements Serializable {

        static Texts of(Locale locale) {
            return new Texts(
                    Messages.get("leave.title", locale),
                    Messages.get("leave.message", locale),
                    Messages.get("leave.stay", locale),
                    Messages.get("leave.leave", locale));
        }
    }

    private LeaveConfirmation(Component owner, SerializableSupplier<Boolean> changed) {
        this.owner = Owner.of(owner);
        this.changed = changed;
        blocker = block();
        registration = Registration.combine(
                this.owner.subscribe(Mount::dependencies, Dependencies::markAsForm),
                owner.addDetachListener(event -> close()));
    }

    private Registration block() {
        return Navigator.of(owner.component()).block(attempt -> attempt.leavesView() && changed.get(), this::ask);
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

    /** Replaces the texts of the dialog, from the next question on. By default they are the messages {@code leave.*}. */
    public void setTexts(String title, String message, String stay, String leave) {
        texts = new Texts(
                requireNonNull(title, "title"),
                requireNonNull(message, "message"),
                requireNonNull(stay, "stay"),
                requireNonNull(leave, "leave"));
    }

    /** Stops asking. A question that is open is answered with "stay". */
    @Override
    public void remove() {
        registration.remove();
        blocker.remove();
        stopWatchingInput();
        if (open != null) {
            open.close();
        }
    }

    void onDiscard(SerializableRunnable code) {
        onDiscard = code;
    }

    boolean isAsking() {
        return open != null;
    }

    /** Lets the navigation that is being asked about go on, as there is nothing left to discard. */
    void withdrawQuestion() {
        BlockedNavigation navigation = asked;
        close();
        if (navigation != null) {
            askAgainAfterFurtherInput();
            navigation.proceed();
        }
    }

    private void ask(BlockedNavigation navigation) {
        close();
        Locale locale = owner.mount().environment().locale();
        Texts words = texts == null ? Texts.of(locale) : texts;
        Dialog dialog = new Dialog(new Paragraph(words.message()));
        dialog.setHeaderTitle(words.title());
        tabName().ifPresent(name -> dialog.addComponentAsFirst(new Paragraph(Messages.get("leave.tab", locale, name))));

        Button stayButton = new Button(words.stay(), event -> dialog.close());
        stayButton.setId("stay");
        stayButton.setAutofocus(true);
        stayButton.addThemeName("primary");
        Button leaveButton = new Button(words.leave(), event -> {
            close();
            owner.mount().dependencies().tieToPath();
            onDiscard.run();
            askAgainAfterFurtherInput();
            navigation.proceed();
        });
        leaveButton.setId("leave");
        leaveButton.addThemeName("error");
        dialog.getFooter().add(leaveButton, stayButton);
        stayButton.getElement().executeJs(GUARD, leaveButton.getElement());

        dialog.getElement().addPropertyChangeListener("opened", event -> {
            if (!dialog.isOpened() && dialog.equals(open)) {
                open = null;
                asked = null;
                navigation.stay();
                owner.changed();
            }
        });
        // On Vaadin 24 a modal dialog has Flow drop what the user has typed while the question was on its way. It stays
        // modal in the browser.
        dialog.addAttachListener(event -> event.getUI()
                .beforeClientResponse(dialog, context -> event.getUI().setChildComponentModal(dialog, false)));
        open = dialog;
        asked = navigation;
        dialog.open();
    }

    /** Returns the name of the workspace's tab that the form is in, if it is in one. */
    private Optional<String> tabName() {
        for (Mount mount = owner.mount(); mount != null; mount = Routers.outer(mount.environment())) {
            TabSet tabs = RouterViews.of(mount).page().tabs();
            TabSet.Tab tab = tabs == null ? null : tabs.holding(mount);
            if (tab != null) {
                return Optional.of(tab.label());
            }
        }
        return Optional.empty();
    }

    /** The form may show until a slow page has loaded, and the answer does not cover what is typed meanwhile. A navigation asks each blocker once. */
    private void askAgainAfterFurtherInput() {
        stopWatchingInput();
        furtherInput = owner.component().getElement().addEventListener("input", event -> {
            stopWatchingInput();
            blocker.remove();
            blocker = block();
        });
    }

    private void stopWatchingInput() {
        if (furtherInput != null) {
            furtherInput.remove();
            furtherInput = null;
        }
    }

    /** Closes the dialog without answering. */
    private void close() {
        Dialog dialog = open;
        open = null;
        asked = null;
        if (dialog != null) {
            dialog.close();
        }
    }
}
