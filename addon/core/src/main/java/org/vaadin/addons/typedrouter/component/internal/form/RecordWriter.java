package org.vaadin.addons.typedrouter.component.internal.form;

import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.BinderValidationStatus;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import com.vaadin.flow.data.binder.Setter;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.data.binder.ValidationResult;
import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.BinderResults;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.schema.internal.reflection.RecordShape;

/** Validates the fields, and makes what is to be saved out of them and the record. */
final class RecordWriter<T> implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * What is to be saved.
     *
     * @param undo takes the input out of a bean again, so that a loader's result never has what was not saved. Only its first run counts
     */
    record Written<T>(T record, Runnable undo) {}

    private final Owner owner;
    private final Binder<T> binder;

    RecordWriter(Owner owner, Binder<T> binder) {
        this.owner = owner;
        this.binder = binder;
    }

    Written<T> write(T base, List<FormField<T, ?>> fields) throws ValidationException {
        return base instanceof Record ? new Written<>(copy(base, fields), () -> {}) : writeInto(base, fields);
    }

    private Written<T> writeInto(T bean, List<FormField<T, ?>> fields) throws ValidationException {
        List<Runnable> undos = fields.stream()
                .<Runnable>map(field -> undoOf(field.binding(), bean))
                .toList();
        AtomicBoolean undone = new AtomicBoolean();
        Runnable undo = () -> undos.forEach(undone.getAndSet(true) ? each -> {} : Runnable::run);
        try {
            binder.writeBean(bean);
        } catch (RuntimeException halfway) {
            undo.run();
            throw halfway;
        }
        return new Written<>(bean, undo);
    }

    private static <T, P> Runnable undoOf(Binder.Binding<T, P> binding, T bean) {
        Setter<T, P> setter = binding.getSetter();
        Function<T, P> getter = binding.getGetter();
        P before = getter.apply(bean);
        return () -> {
            if (setter != null && !Objects.equals(before, getter.apply(bean))) {
                setter.accept(bean, before);
            }
        };
    }

    /** Components that have no field, such as an id or a version, keep their values. */
    @SuppressWarnings("unchecked")
    private T copy(T base, List<FormField<T, ?>> fields) throws ValidationException {
        List<String> names = Stream.of(base.getClass().getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        List<Binder.Binding<T, ?>> byName = names.stream()
                .<Binder.Binding<T, ?>>flatMap(name -> binder.getBinding(name).stream())
                .toList();
        for (FormField<T, ?> field : fields) {
            if (field.isChanged() && !byName.contains(field.binding())) {
                throw new IllegalStateException(
                        "The field '" + field.label() + "' cannot be written to the record "
                                + base.getClass().getName()
                                + ". Make the binder with the record's class, and bind the field by the name of its component.");
            }
        }
        List<BindingValidationStatus<?>> statuses = check(fields);
        BinderResults results = owner.mount()
                .environment()
                .app()
                .sharedIfMade(BinderResults.class)
                .orElseThrow();
        RecordShape shape = new RecordShape(base.getClass());
        @Nullable Object[] values = new Object[names.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = shape.get(base, i);
            for (BindingValidationStatus<?> status : statuses) {
                if (binder.getBinding(names.get(i)).equals(Optional.of(status.getBinding()))) {
                    values[i] = results.valueOf(status);
                }
            }
        }
        T record = (T) shape.construct(values);
        report(statuses, results.validate(binder, record));
        return record;
    }

    /** Validates fields, and throws if one is invalid. */
    List<BindingValidationStatus<?>> check(List<FormField<T, ?>> fields) throws ValidationException {
        List<BindingValidationStatus<?>> statuses = fields.stream()
                .<BindingValidationStatus<?>>map(field -> field.binding().validate(false))
                .toList();
        if (statuses.stream().anyMatch(BindingValidationStatus::isError)) {
            report(statuses, List.of());
        }
        return statuses;
    }

    /** Shows how validation has gone, as the binder would, and throws if it has failed. */
    private void report(List<BindingValidationStatus<?>> ofFields, List<ValidationResult> ofRecord)
            throws ValidationException {
        BinderValidationStatus<T> status = new BinderValidationStatus<>(binder, ofFields, ofRecord);
        binder.getValidationStatusHandler().statusChange(status);
        if (status.hasErrors()) {
            throw new ValidationException(status.getFieldValidationErrors(), status.getBeanValidationErrors());
        }
    }
}
