package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableSupplier;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.internal.form.FormDraft;
import org.vaadin.addons.typedrouter.component.internal.form.FormFields;
import org.vaadin.addons.typedrouter.component.internal.form.FormNotice;
import org.vaadin.addons.typedrouter.component.internal.form.FormRecord;
import org.vaadin.addons.typedrouter.component.internal.form.FormSaves;
import org.vaadin.addons.typedrouter.component.internal.form.FormStatus;
import org.vaadin.addons.typedrouter.component.internal.form.ItemIds;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.internal.environment.DraftCookie;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SelectedValue;
import org.vaadin.addons.typedrouter.navigation.internal.view.Dependencies;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/**
 * Ties a {@link Binder} to the record that a route's loader gives. It fills the fields, saves them, shows failures and conflicts, and asks before a
 * changed form is left. Bind the fields, and leave reading and writing to it.
 *
 * <pre>{@code
 * RouteForm<Customer> form = RouteForm.of(this, binder, CustomerLoader.class, customers::save)
 *         .withNew(Customer::new, saved -> new EditCustomer(saved.getId()))
 *         .withDrafts();
 * add(name, email, new Button("Save", click -> form.save()));
 * }</pre>
 *
 * <p>The fields are filled before the first paint. When the loader runs again, those that the user has not changed follow it. Each record gets
 * its own instance of the view. The record need not be serializable.
 *
 * @param <T> the record: a bean, or a Java record whose fields are bound by name
 */
public final class RouteForm<T> implements Serializable {

    private static final long serialVersionUID = 1L;

    /** Saves a record. It is kept in the session with all that it captures. */
    @FunctionalInterface
    public interface Saver<T> extends Serializable {

        /** Returns the record as it was saved, with its id and version. To go to another page after saving, throw a {@link Redirect}. */
        T save(T record) throws Exception;
    }

    private final Owner owner;
    private final Binder<T> binder;
    private final FormFields<T> fields;
    private final FormStatus<T> status;
    private final FormRecord<T> record;
    private final FormSaves<T> saves;
    private final FormNotice<T> notice;
    private final LeaveConfirmation confirmation;
    private @Nullable FormDraft<T> draft;

    private RouteForm(
            Component component, Binder<T> binder, Class<? extends RouteLoader<?, T>> loader, Saver<T> saver) {
        this.binder = binder;
        owner = Owner.ofHandle(component);
        fields = new FormFields<>(owner, binder);
        status = new FormStatus<>(fields);
        record = new FormRecord<>(owner, loader, fields, status);
        saves = new FormSaves<>(owner, binder, fields, record, status, saver::save);
        notice = new FormNotice<>(component, fields, status);
        confirmation = LeaveConfirmation.whenChanged(component, this::isChanged);
        confirmation.onDiscard(this::giveUp);
        saves.afterSuccess(this::moveOn);
        owner.subscribe(Mount::dependencies, Dependencies::tieToPath);
        // No two of these are equal, so it runs at the end of each round trip in which anything has changed.
        owner.subscribe(mount -> new Object(), always -> follow());
    }

    /**
     * Makes the form of a view, or of a component in one.
     *
     * @param loader is on the view's route or on one above it, and does not read the search
     */
    public static <T> RouteForm<T> of(
            Component owner, Binder<T> binder, Class<? extends RouteLoader<?, T>> loader, Saver<T> saver) {
        return new RouteForm<>(
                owner,
                requireNonNull(binder, "binder"),
                requireNonNull(loader, "loader"),
                requireNonNull(saver, "saver"));
    }

    /**
     * Has the form edit a new record on a route without the loader.
     *
     * @param blank makes a new record, with any values that the form is to start with
     * @param destination gives the page of a saved one, which then replaces the history entry. The view stays if that page has the same class
     */
    public RouteForm<T> withNew(SerializableSupplier<T> blank, SerializableFunction<T, Destination> destination) {
        record.setNew(requireNonNull(blank, "blank"), requireNonNull(destination, "destination"));
        return this;
    }

    /** Adds code to run after each save that has succeeded, and after one that had nothing to write. */
    public RouteForm<T> onSaved(SerializableConsumer<? super T> listener) {
        saves.addListener(requireNonNull(listener, "listener"));
        return this;
    }

    /**
     * Says which exceptions mean that someone else has saved first, beside the optimistic lock exceptions of Spring, JPA and Hibernate.
     *
     * @param test gets what the save has thrown, and then each of its causes
     */
    public RouteForm<T> withConflictTest(SerializablePredicate<Throwable> test) {
        saves.setConflictTest(requireNonNull(test, "test"));
        return this;
    }

    /** Gives the user's message for a failure that you expect. Any other gets a general message, and goes to the session's error handler. */
    public RouteForm<T> withFailureMessage(SerializableFunction<Throwable, Optional<String>> message) {
        saves.setExplanation(requireNonNull(message, "message"));
        return this;
    }

    /**
     * Keeps the unsaved input of a user who has logged in for eight hours, unencrypted, in the browser tab's {@code sessionStorage}. It comes back when
     * that user opens the same record in that tab. Passwords and uploads are never kept.
     *
     * @param except further fields not to keep
     */
    public RouteForm<T> withDrafts(HasValue<?, ?>... except) {
        draft().exclude(List.of(except));
        return this;
    }

    /** Like {@link #withDrafts}, also for users who have not logged in. The next person at the same tab gets such a draft. */
    public RouteForm<T> withAnonymousDrafts(HasValue<?, ?>... except) {
        draft().allowStrangers();
        return withDrafts(except);
    }

    /**
     * Says how a draft keeps a field's value. A field needs none of this if its items are in memory and are enums, strings, numbers or have {@code getId()} or {@code id()}.
     *
     * @param idOf gives an id, which is kept as its {@code toString()}
     * @param find looks up such a text. The user can change it, so it must find only what they may choose
     */
    public <E> RouteForm<T> withLookup(
            HasValue<?, E> field, SerializableFunction<E, ?> idOf, SerializableFunction<String, Optional<E>> find) {
        fields.setLookup(
                requireNonNull(field, "field"),
                ItemIds.ofOne(requireNonNull(idOf, "idOf"), requireNonNull(find, "find")));
        return this;
    }

    /** Like {@link #withLookup}, for a field with several choices. */
    public <E> RouteForm<T> withMultiLookup(
            HasValue<?, Set<E>> field,
            SerializableFunction<E, ?> idOf,
            SerializableFunction<Set<String>, ? extends Collection<E>> findAll) {
        fields.setLookup(
                requireNonNull(field, "field"),
                ItemIds.ofMany(requireNonNull(idOf, "idOf"), requireNonNull(findAll, "findAll")));
        return this;
    }

    /**
     * Validates and saves within this request, and then revalidates. An unchanged record is not written. A failure keeps the input and shows in the
     * {@linkplain #getNotice() notice}.
     */
    public void save() {
        saves.save(FormSaves.Mode.IN_REQUEST);
    }

    /**
     * Like {@link #save()}, as a {@linkplain Navigator#submit mutation} off the UI's thread. The user can type on meanwhile. A save that is asked for while one
     * runs follows it, if anything has changed.
     */
    public void submit() {
        saves.save(FormSaves.Mode.AS_MUTATION);
    }

    /** Gives the fields the record's values again, with no question, and deletes the draft. */
    public void discard() {
        status.discard();
    }

    /** Returns whether the form has input that has not been saved. Use it in place of the binder's {@code hasChanges()}. */
    public RouteValue<Boolean> changed() {
        return new SelectedValue<>(owner, mount -> isChanged());
    }

    /** Returns whether a {@link #submit()} is running. */
    public RouteValue<Boolean> saving() {
        return new SelectedValue<>(owner, mount -> saves.isRunning());
    }

    /** Returns the component that shows failures, conflicts and a restored draft. Unless you add it to a layout, it becomes the owner's first child. */
    public Component getNotice() {
        return notice;
    }

    /**
     * Deletes the drafts in all tabs of the current user's browser, and has their open forms store no more. Call it in the click listener that logs
     * out. The Spring Boot starter does this for Spring Security's logout.
     */
    public static void forgetDrafts() {
        UI ui = UI.getCurrent();
        if (ui == null) {
            throw new IllegalStateException(
                    "There is no UI here. In a servlet or a filter, call RouteForm.forgetDrafts(request, response).");
        }
        PageInput.of(ui).drafts().logOut();
    }

    /** Like {@link #forgetDrafts()}, for a logout in a servlet or a filter. Call it before the response is written. */
    public static void forgetDrafts(HttpServletRequest request, HttpServletResponse response) {
        DraftCookie.deletion(request).ifPresent(response::addCookie);
    }

    private boolean isChanged() {
        return saves.isRunning() || fields.anyChanged();
    }

    private FormDraft<T> draft() {
        if (draft == null) {
            draft = new FormDraft<>(owner, binder, fields, record, status);
        }
        return draft;
    }

    private void follow() {
        Mount mount = owner.mount();
        // What a loader gives during a save may be from before it or after it.
        if (!saves.isRunning()) {
            record.follow(mount);
        }
        visitUnlessAsking();
        notice.follow(mount.environment().locale());
        if (draft != null) {
            draft.follow(mount);
        }
    }

    /** A user who is being asked about changes that have been saved since wanted to leave, and now can. */
    private void moveOn() {
        if (confirmation.isAsking() && !isChanged()) {
            record.forgoVisit();
            confirmation.withdrawQuestion();
        }
        visitUnlessAsking();
    }

    /** A navigation would take the place of the one that the user is being asked about. */
    private void visitUnlessAsking() {
        if (!confirmation.isAsking()) {
            record.visit();
        }
    }

    private void giveUp() {
        record.forgoVisit();
        if (draft != null) {
            draft.drop();
        }
    }
}
