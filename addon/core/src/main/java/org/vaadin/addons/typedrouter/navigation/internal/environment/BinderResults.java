package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import com.vaadin.flow.data.binder.ValidationResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a binder works out and does not tell. Its own {@code writeRecord} needs a field for each component, an id and a version too, and calls
 * whichever constructor reflection lists first.
 */
public interface BinderResults {

    /** Returns the converted value of a field that is valid. */
    @Nullable
    Object valueOf(BindingValidationStatus<?> status);

    /** Runs the validators of the whole record. */
    <T> List<ValidationResult> validate(Binder<T> binder, T record);
}
