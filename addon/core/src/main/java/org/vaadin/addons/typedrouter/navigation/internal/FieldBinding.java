package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;

/** Keeps a field and one search value equal. */
final class FieldBinding<F extends @Nullable Object, V extends @Nullable Object> implements Serializable {

    private static final long serialVersionUID = 1L;

    private record Reading<V extends @Nullable Object>(V value, List<UrlViolation> violations) {}

    private final ParamHandle<?, V> param;
    private final HasValue<?, F> field;
    private final Converter<F, V> converter;
    private final Move move;
    private final Owner owner;
    private boolean showing;

    /** What the field itself has just written. Setting that again would undo what the user has typed since. */
    private transient @Nullable Reading<V> written;

    FieldBinding(ParamHandle<?, V> param, HasValue<?, F> field, Converter<F, V> converter, Move move) {
        this.param = param;
        this.field = requireNonNull(field, "field");
        this.converter = requireNonNull(converter, "converter");
        this.move = move;
        owner = field instanceof Component component ? Owner.of(component) : param.owner();
    }

    Registration start() {
        if (field instanceof HasValidation validation) {
            // Or the field's own check, on blur, would take the message away.
            validation.setManualValidation(true);
        }
        List<Registration> registrations = new ArrayList<>();
        registrations.add(owner.follow(mount -> read(), this::show));
        registrations.add(field.addValueChangeListener(event -> write()));
        if (field instanceof HasValidator<?> validator) {
            Optional.ofNullable(validator.addValidationStatusChangeListener(event -> write()))
                    .ifPresent(registrations::add);
        }
        registrations.add(() -> {
            if (field instanceof HasValidation validation) {
                validation.setManualValidation(false);
            }
        });
        return Registration.combine(registrations.toArray(Registration[]::new));
    }

    private Reading<V> read() {
        return new Reading<>(param.get(), param.violations());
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
            field.setValue(value == null ? field.getEmptyValue() : value);
        } finally {
            showing = false;
        }
        showError(
                reading.violations().isEmpty()
                        ? null
                        : reading.violations().get(0).message());
    }

    private void write() {
        // A field that is still being set up, as by setItems, does not speak for the user.
        if (showing || !owner.isAttached()) {
            return;
        }
        String ownError = ownError();
        if (ownError != null) {
            showError(ownError);
            return;
        }
        converter.convertToModel(field.getValue(), context()).handle(this::write, this::showError);
    }

    private void write(V value) {
        Reading<V> before = read();
        try {
            V next = emptyAsNull(value);
            param.write(current -> next, move);
            showError(null);
            written = read().equals(before) ? written : read();
        } catch (InvalidSearchException refused) {
            showError(refused.violations().stream()
                    .filter(violation -> param.keys().contains(violation.key()))
                    .findFirst()
                    .orElse(refused.violations().get(0))
                    .message());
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
                field instanceof Component component ? component : null,
                field,
                param.owner().mount().router().ui.getLocale());
    }
}
