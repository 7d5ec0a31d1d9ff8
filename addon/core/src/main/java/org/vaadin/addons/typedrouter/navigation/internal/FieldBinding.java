package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/** Keeps a field and one search value equal. */
final class FieldBinding<F extends @Nullable Object, V extends @Nullable Object> implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final StackWalker STACK = StackWalker.getInstance();
    private static final Set<String> ITEM_CHANGES = Set.of("setItems", "setDataProvider", "refreshAll");
    private static final int FRAMES = 40;

    /** The revision makes the subscription fire when the field has changed and the URL has not. */
    private record Reading<V extends @Nullable Object>(V value, List<UrlViolation> violations, int revision) {}

    private final ParamHandle<?, V> param;
    private final HasValue<?, F> field;
    private final Converter<F, V> converter;
    private final Move move;
    private final Owner owner;
    private boolean showing;
    private boolean retrying;
    private int revision;

    /** What the field itself has just written. Setting that again would undo what the user has typed since. */
    private transient @Nullable Reading<V> written;

    FieldBinding(ParamHandle<?, V> param, HasValue<?, F> field, Converter<F, V> converter, Move move) {
        this.param = param;
        this.field = requireNonNull(field, "field");
        this.converter = requireNonNull(converter, "converter");
        this.move = move;
        Component component = component();
        owner = component == null ? param.owner() : Owner.of(component);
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
            // Or the field's own check, on blur, would take the message away.
            validation.setManualValidation(true);
        }
        List<Registration> registrations = new ArrayList<>();
        registrations.add(owner.follow(mount -> read(), this::show));
        registrations.add(field.addValueChangeListener(event -> changed(event.isFromClient())));
        if (field instanceof HasValidator<?> validator) {
            Optional.ofNullable(validator.addValidationStatusChangeListener(event -> changed(false)))
                    .ifPresent(registrations::add);
        }
        registrations.add(() -> {
            showError(null);
            if (field instanceof HasValidation validation) {
                validation.setManualValidation(false);
            }
        });
        return Registration.combine(registrations.toArray(Registration[]::new));
    }

    private Reading<V> read() {
        return new Reading<>(param.get(), param.violations(), revision);
    }

    private void revise() {
        revision++;
        owner.changed();
    }

    private void show(Reading<V> reading) {
        boolean echo = reading.equals(written);
        written = null;
        if (echo) {
            return;
        }
        F value = converter.convertToPresentation(reading.value(), context());
        showing = true;
        try {
            present(value == null ? field.getEmptyValue() : value);
        } finally {
            showing = false;
        }
        showError(
                reading.violations().isEmpty()
                        ? null
                        : reading.violations().get(0).message());
    }

    /** A list box throws on a value that is not among its items, and a combo box on any while it has no items. */
    private void present(F value) {
        boolean lastTry = retrying;
        retrying = false;
        try {
            field.setValue(value);
        } catch (IllegalArgumentException | IllegalStateException thrown) {
            boolean fromListener = Objects.equals(field.getValue(), value);
            if (fromListener || (lastTry && thrown instanceof IllegalStateException)) {
                throw thrown;
            }
            if (lastTry) {
                field.clear();
            } else {
                // A subscriber that is told after this one may give the field its items.
                retrying = true;
                revise();
            }
        }
    }

    private void changed(boolean fromClient) {
        if (showing) {
            return;
        }
        if (!owner.isAttached() || (!fromClient && itemsAreChanging())) {
            // A field that is being set up does not speak for the user, so it gets the URL's value again.
            revise();
            return;
        }
        String ownError = ownError();
        if (ownError != null) {
            showError(ownError);
            return;
        }
        converter.convertToModel(field.getValue(), context()).handle(this::write, this::showError);
    }

    /** Vaadin's selects clear themselves when their items change, with an event that looks like any other. */
    private static boolean itemsAreChanging() {
        return STACK.walk(frames -> frames.limit(FRAMES)
                .anyMatch(frame -> ITEM_CHANGES.contains(frame.getMethodName())
                        && frame.getClassName().startsWith("com.vaadin.flow.")));
    }

    private void write(V value) {
        V next = emptyAsNull(value);
        String refusal = tryWrite(next);
        boolean defaulted = refusal != null && next == null && tryWrite(param.defaultValue()) == null;
        if (refusal != null && !defaulted) {
            showError(refusal);
            return;
        }
        showError(null);
        revise();
        // A field that is typed into is empty on the way to its next value. Any other can show the default.
        written = defaulted && !(field instanceof HasValueChangeMode) ? null : read();
    }

    /** Returns why the value was refused, or null if it was written. */
    private @Nullable String tryWrite(V value) {
        try {
            param.write(current -> value, move);
            return null;
        } catch (InvalidSearchException refused) {
            return refused.violations().stream()
                    .filter(violation -> param.keys().contains(violation.key()))
                    .findFirst()
                    .orElse(refused.violations().get(0))
                    .message();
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

    private void showError(@Nullable String message) {
        if (field instanceof HasValidation validation && (message != null || validation.isInvalid())) {
            validation.setErrorMessage(message);
            validation.setInvalid(message != null);
        }
    }

    private ValueContext context() {
        return new ValueContext(
                new Binder<>(),
                component(),
                field,
                param.owner().mount().router().ui.getLocale());
    }
}
