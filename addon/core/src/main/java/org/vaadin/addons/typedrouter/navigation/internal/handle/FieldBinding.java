package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.HasItems;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.data.provider.HasDataView;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** Keeps a field and one value of the URL equal. */
final class FieldBinding<F extends @Nullable Object, V extends @Nullable Object> implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * What the field is to show.
     *
     * @param onItsWay whether the field keeps the user's choice, because the page of that choice is still loading
     * @param revision makes the subscription fire when the field has changed and the URL has not
     * @param invalidations makes it fire when an entity may have changed
     */
    private record Reading<V extends @Nullable Object>(
            V value, List<UrlViolation> violations, boolean onItsWay, int revision, int invalidations) {

        boolean differsOnlyInDataFrom(Reading<V> other) {
            return equals(new Reading<>(other.value, other.violations, other.onItsWay, other.revision, invalidations));
        }
    }

    private final BindableParam<V> param;
    private final HasValue<?, F> field;
    private final Converter<F, V> converter;
    private final StoredOptions options;
    private final Owner owner;
    private final @Nullable Crossing crossing;

    private boolean showing;

    /** Whether the field has had a value since it was attached. */
    private boolean presented;

    /** Whether it has input that came when it had already been detached, which is written when it returns. */
    private boolean hasLateInput;

    private boolean retrying;
    private int revision;
    private @Nullable Registration nextItems;

    /** Where it is listed while the field holds an entry that was refused. */
    private @Nullable RefusedEntries refusedIn;

    /** What the field itself has just written. Setting that again would undo what the user has typed since. */
    private transient @Nullable Reading<V> written;

    private transient @Nullable Reading<V> last;

    FieldBinding(BindableParam<V> param, HasValue<?, F> field, Converter<F, V> converter, StoredOptions options) {
        this.param = param;
        this.field = requireNonNull(field, "field");
        this.converter = requireNonNull(converter, "converter");
        this.options = options;
        Component component = component();
        owner = component == null ? param.owner() : Owner.of(component);
        crossing = component == null ? null : new Crossing(component);
    }

    /** A grid's selection is a value that is no component itself, but has the grid's element. */
    private @Nullable Component component() {
        if (field instanceof Component component) {
            return component;
        }
        return field instanceof HasElement view
                ? view.getElement().getComponent().orElse(null)
                : null;
    }

    Registration start() {
        if (field instanceof HasValidation validation) {
            // Otherwise the field's own validation, on blur, would remove the binding's error message.
            validation.setManualValidation(true);
        }
        List<Registration> registrations = new ArrayList<>();
        registrations.add(owner.follow(mount -> read(), this::show));
        registrations.add(field.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                hasLateInput = !owner.isAttached();
                Optional.ofNullable(crossing).ifPresent(Crossing::userChanged);
            }
            if (!haveSameIds(event.getOldValue(), event.getValue())) {
                changed(!showing && itemsAreChanging(event));
            }
        }));
        Optional.ofNullable(crossing).map(Crossing::start).ifPresent(registrations::add);
        if (field instanceof HasValidator<?> validator) {
            Optional.ofNullable(validator.addValidationStatusChangeListener(event -> changed(false)))
                    .ifPresent(registrations::add);
        }
        Optional.ofNullable(component())
                .ifPresent(component -> registrations.add(component.addDetachListener(event -> {
                    presented = false;
                    unlist();
                })));
        registrations.add(() -> {
            stopWaitingForItems();
            showError(null);
            if (field instanceof HasValidation validation) {
                validation.setManualValidation(false);
            }
        });
        return Registration.combine(registrations.toArray(Registration[]::new));
    }

    private Reading<V> read() {
        int invalidations = converter instanceof EntityConverter
                ? RouterData.of(param.owner().mount()).invalidations()
                : 0;
        return new Reading<>(param.get(), param.violations(), param.isOnItsWay(), revision, invalidations);
    }

    Set<String> keys() {
        return param.keys();
    }

    /** Makes the field show the URL's value at the end of the round trip. */
    void revise() {
        revision++;
        owner.changed();
    }

    private void show(Reading<V> reading) {
        boolean echo = reading.equals(written);
        written = null;
        if (hasLateInput) {
            hasLateInput = false;
            presented = true;
            changed(false);
            return;
        }
        Reading<V> before = last;
        last = reading;
        if (echo || reading.onItsWay()) {
            return;
        }
        // If only the entities may have changed, the field keeps what the user is typing, and input that was refused.
        boolean refreshed = presented && before != null && reading.differsOnlyInDataFrom(before);
        if (refreshed && refusedIn != null) {
            return;
        }
        F value = converter.convertToPresentation(reading.value(), context());
        F old = field.getValue();
        showing = true;
        try {
            if (!(refreshed && haveSameIds(old, value))) {
                present(value == null ? field.getEmptyValue() : value);
            }
        } finally {
            showing = false;
        }
        if (presented && crossing != null && !Objects.equals(old, field.getValue())) {
            crossing.shown();
        }
        presented = true;
        showError(
                reading.violations().isEmpty()
                        ? notFound(reading.value(), value)
                        : reading.violations().get(0).message());
    }

    private boolean haveSameIds(F one, F other) {
        return converter instanceof EntityConverter<F, V> entities && entities.haveSameIds(one, other);
    }

    private @Nullable String notFound(V ids, F found) {
        return converter instanceof EntityConverter<F, V> entities ? entities.complaint(ids, found, locale()) : null;
    }

    /** A list box throws on a value that is not among its items, and a combo box on any while it has no items. */
    private void present(F value) {
        boolean lastTry = retrying;
        retrying = false;
        stopWaitingForItems();
        try {
            field.setValue(value);
            if (hasItems() && !Objects.equals(field.getValue(), value)) {
                // A multi-select list box leaves out what is not among its items.
                retryWithNextItems();
            }
        } catch (IllegalArgumentException | IllegalStateException thrown) {
            boolean fromListener = Objects.equals(field.getValue(), value);
            if (fromListener || (lastTry && thrown instanceof IllegalStateException)) {
                throw thrown;
            }
            if (lastTry) {
                field.clear();
                retryWithNextItems();
            } else {
                // A subscriber that is told after this one may give the field its items.
                retrying = true;
                revise();
            }
        }
    }

    private void changed(boolean byNewItems) {
        if (showing) {
            return;
        }
        if (!owner.isAttached() || byNewItems) {
            // The change comes from setting the field up, not from the user, so the field gets the URL's value again.
            revise();
            return;
        }
        try {
            convert().handle(this::write, this::refuse);
        } catch (RuntimeException fromTheApplication) {
            revise();
            throw fromTheApplication;
        }
    }

    private Result<V> convert() {
        String ownError = ownError();
        return ownError == null
                ? converter.convertToModel(field.getValue(), context()).map(this::emptyAsNull)
                : Result.error(ownError);
    }

    BindableParam<V> param() {
        return param;
    }

    StoredOptions options() {
        return options;
    }

    /** Gives the value of the input that was refused, unless the field itself or the converter objects to it. */
    void withRefusedValue(SerializableConsumer<V> action) {
        convert().ifOk(action);
    }

    /** Tries the input that was refused again. */
    void retry() {
        changed(false);
    }

    /** Tells whether a field with items has lost some of its selection because they changed. */
    private boolean itemsAreChanging(HasValue.ValueChangeEvent<F> event) {
        boolean onlyLost = event.getValue() == null
                || (event.getValue() instanceof Collection<?> now
                        && event.getOldValue() instanceof Collection<?> before
                        && before.containsAll(now));
        return !event.isFromClient() && onlyLost && hasItems() && !SelectionCause.isApplication();
    }

    private boolean hasItems() {
        Component component = component();
        return component instanceof HasDataView
                || component instanceof HasListDataView
                || component instanceof HasItems;
    }

    /** A field that is empty already fires no value change when it gets items, among which the URL's value may be. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    private void retryWithNextItems() {
        Component component = component();
        if (component != null) {
            List<Registration> listeners = new ArrayList<>();
            listeners.add(ComponentUtil.addListener(
                    component, ItemCountChangeEvent.class, (ComponentEventListener) event -> revise()));
            component.getChildren().forEach(item -> listeners.add(item.addDetachListener(event -> revise())));
            nextItems = Registration.combine(listeners.toArray(Registration[]::new));
        }
    }

    private void stopWaitingForItems() {
        if (nextItems != null) {
            nextItems.remove();
            nextItems = null;
        }
    }

    private void write(V next) {
        // Leave the list of refused entries first, or this write would make the field retry its input.
        unlist();
        String refusal = tryWrite(next);
        boolean defaulted = refusal != null && next == null && tryWrite(param.defaultValue()) == null;
        if (refusal != null && !defaulted) {
            refuse(refusal);
            Navigations.of(param.owner().mount()).refusedEntries().retryTogether(param);
            return;
        }
        Navigations.of(param.owner().mount()).noteInput();
        stopWaitingForItems();
        showError(null);
        if (!(field instanceof HasValidation)) {
            Refusals.show(owner, null);
        }
        revise();
        Reading<V> now = read();
        // A blocker or a guard can keep a path value from changing.
        boolean taken = !(param instanceof PathParamHandle)
                || Objects.equals(now.value(), next == null ? param.defaultValue() : next);
        // A field that is typed into is empty on the way to its next value. Any other can show the default.
        boolean showsDefault =
                (defaulted || (next == null && now.value() != null)) && !(field instanceof HasValueChangeMode);
        written = taken && !showsDefault ? now : null;
    }

    /** Returns why the value was refused, or null if it was written. */
    private @Nullable String tryWrite(V value) {
        try {
            param.write(current -> value, options);
            return null;
        } catch (InvalidSearchException refused) {
            return Refusals.reason(refused, param.keys());
        }
    }

    /** A text field cannot say null, so its emptiness stands for a value that is absent by default. */
    @SuppressWarnings("NullAway")
    private V emptyAsNull(V value) {
        return "".equals(value) && param.defaultValue() == null ? null : value;
    }

    /** Returns what the field itself has against its input, such as a date that it cannot parse. */
    @SuppressWarnings("unchecked")
    private @Nullable String ownError() {
        if (!(field instanceof HasValidator<?> validator)) {
            return null;
        }
        ValidationResult result =
                ((HasValidator<F>) validator).getDefaultValidator().apply(field.getValue(), context());
        return result.isError() ? result.getErrorMessage() : null;
    }

    private void refuse(@Nullable String reason) {
        // A Vaadin field has no words for its own limits unless the application has given it some.
        String message = reason == null || reason.isBlank() ? Messages.get("invalid", locale()) : reason;
        showError(message);
        if (!(field instanceof HasValidation)) {
            Refusals.show(owner, message);
            // A field that is typed into passes through invalid values on the way to a valid one.
            if (!(field instanceof HasValueChangeMode)) {
                revise();
                return;
            }
        }
        refusedIn = Navigations.of(param.owner().mount()).refusedEntries();
        refusedIn.add(this);
    }

    private void unlist() {
        if (refusedIn != null) {
            refusedIn.remove(this);
            refusedIn = null;
        }
    }

    private void showError(@Nullable String message) {
        unlist();
        if (field instanceof HasValidation validation && (message != null || validation.isInvalid())) {
            validation.setErrorMessage(message);
            validation.setInvalid(message != null);
        }
    }

    private ValueContext context() {
        return new ValueContext(new Binder<>(), component(), field, locale());
    }

    private Locale locale() {
        return param.owner().mount().environment().locale();
    }
}
