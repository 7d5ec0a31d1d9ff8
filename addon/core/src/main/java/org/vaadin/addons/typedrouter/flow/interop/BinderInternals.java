package org.vaadin.addons.typedrouter.flow.interop;

import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValidationResult;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.BinderResults;

/** Reads one private field and calls one private method of Flow's data binding. {@code RouteFormRecordTest} fails if either goes. */
public final class BinderInternals implements BinderResults {

    @Override
    public @Nullable Object valueOf(BindingValidationStatus<?> status) {
        try {
            Field result = BindingValidationStatus.class.getDeclaredField("result");
            result.setAccessible(true);
            return ((Result<?>) result.get(status)).getOrThrow(IllegalStateException::new);
        } catch (ReflectiveOperationException e) {
            throw unsupported(e);
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> List<ValidationResult> validate(Binder<T> binder, T record) {
        try {
            Method validate = Binder.class.getDeclaredMethod("validateBean", Object.class);
            validate.setAccessible(true);
            return (List<ValidationResult>) validate.invoke(binder, record);
        } catch (InvocationTargetException fromValidator) {
            throw fromValidator.getCause() instanceof RuntimeException thrown
                    ? thrown
                    : new IllegalStateException(fromValidator.getCause());
        } catch (ReflectiveOperationException e) {
            throw unsupported(e);
        }
    }

    private static RuntimeException unsupported(ReflectiveOperationException cause) {
        RuntimeException unsupported = FlowVersion.unsupported(
                "edit a bean in place of the record, or look for a newer release of the add-on");
        unsupported.addSuppressed(cause);
        return unsupported;
    }
}
