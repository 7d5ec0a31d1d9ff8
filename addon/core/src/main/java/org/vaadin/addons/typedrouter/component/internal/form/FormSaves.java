package org.vaadin.addons.typedrouter.component.internal.form;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.Repeat;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.Submission;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Causes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Navigations;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Submissions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** Runs a form's saves, one at a time. */
public final class FormSaves<T> implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The application's save. */
    public interface Saver<T> extends Serializable {
        @Nullable
        T save(T record) throws Exception;
    }

    /** Where a save runs. */
    public enum Mode {
        IN_REQUEST,
        AS_MUTATION
    }

    /** The end of a save that has succeeded. */
    private record Outcome<T>(T record, @Nullable Redirect redirect) {}

    private final Owner owner;
    private final Binder<T> binder;
    private final FormFields<T> fields;
    private final FormRecord<T> record;
    private final FormStatus<T> status;
    private final RecordWriter<T> writer;
    private final Saver<T> saver;
    private final List<SerializableConsumer<? super T>> listeners = new ArrayList<>(0);
    private SerializablePredicate<Throwable> isConflict = thrown -> false;
    private SerializableFunction<Throwable, Optional<String>> explain = thrown -> Optional.empty();
    private SerializableRunnable afterSuccess = () -> {};

    /** The fields as the running save has them, or null if none runs. */
    private @Nullable List<FormField<T, ?>.Snapshot> saving;

    private transient @Nullable Runnable undo;

    /** The save that the user has asked for while one was running. */
    private @Nullable Mode next;

    public FormSaves(
            Owner owner,
            Binder<T> binder,
            FormFields<T> fields,
            FormRecord<T> record,
            FormStatus<T> status,
            Saver<T> saver) {
        this.owner = owner;
        this.binder = binder;
        this.fields = fields;
        this.record = record;
        this.status = status;
        this.saver = saver;
        writer = new RecordWriter<>(owner, binder);
    }

    public void addListener(SerializableConsumer<? super T> listener) {
        listeners.add(listener);
    }

    public void setConflictTest(SerializablePredicate<Throwable> test) {
        isConflict = test;
    }

    public void setExplanation(SerializableFunction<Throwable, Optional<String>> messages) {
        explain = messages;
    }

    /** Sets what runs before the listeners, whose navigation is to have the last word. */
    public void afterSuccess(SerializableRunnable code) {
        afterSuccess = code;
    }

    public boolean isRunning() {
        return saving != null;
    }

    public void save(Mode mode) {
        Mount mount = owner.mount();
        if (isRunning()) {
            next = mode;
            return;
        }
        record.follow(mount);
        fields.commitTyping();
        if (fields.anyInConflict()) {
            status.saveOnceResolved(() -> save(mode));
            return;
        }
        status.clear();
        T base = record.toSave(mount);
        if (base == null) {
            status.fail(locale -> Messages.get("form.failed", locale));
        } else if (record.isNew() || fields.anyChanged()) {
            start(base, mode);
        } else {
            confirmUnchanged(base);
        }
    }

    /** An empty field whose text cannot be read has no value, so it is not changed. It must still not pass for saved. */
    private void confirmUnchanged(T base) {
        try {
            writer.check(fields.all().stream().filter(FormField::canBeTypedInto).toList());
        } catch (ValidationException invalid) {
            showInvalid(invalid);
            return;
        }
        if (!Submissions.of(owner.mount().environment().ui()).isRepeatedClick()) {
            tell(base);
        }
    }

    private void start(T base, Mode mode) {
        RecordWriter.Written<T> written;
        try {
            written = writer.write(base, fields.all());
        } catch (ValidationException invalid) {
            showInvalid(invalid);
            return;
        } catch (RuntimeException refused) {
            fail(refused, mode);
            return;
        }
        saving = fields.all().stream()
                .<FormField<T, ?>.Snapshot>map(field -> field.snapshot(written.record()))
                .toList();
        undo = written.undo();
        Saver<T> save = saver;
        Callable<Outcome<T>> call = () -> run(save, written);
        if (mode == Mode.AS_MUTATION) {
            RouteValue<Submission<Outcome<T>>> progress =
                    Navigator.of(owner.component()).submit(call, Invalidation.all(), Repeat.RUN_NEXT);
            progress.subscribe(submission -> {
                if (!submission.isRunning()) {
                    end(submission.result().orElse(null), submission.error().orElse(null), mode);
                }
            });
            tellOfUnseenFailure(progress);
            return;
        }
        Outcome<T> outcome;
        try {
            outcome = call.call();
        } catch (Exception | Error thrown) {
            end(null, thrown, mode);
            return;
        }
        Navigator.of(owner.component()).revalidate();
        end(outcome, null, mode);
    }

    /** The user may have left the form, or its tab, by the time that its save fails. */
    private void tellOfUnseenFailure(RouteValue<Submission<Outcome<T>>> progress) {
        UI ui = owner.mount().environment().ui();
        AtomicReference<Registration> watching = new AtomicReference<>();
        watching.set(Owner.of(ui).subscribe(mount -> progress.get(), submission -> {
            if (!submission.isRunning()) {
                requireNonNull(watching.get()).remove();
            }
            if (submission.error().isPresent() && !owner.component().isAttached()) {
                PageInput.of(ui).show(PageInput.Notice.REFUSED, Messages.get("form.failedElsewhere", ui.getLocale()));
            }
        }));
    }

    /** This may run on another thread, and after the form has gone. */
    private static <T> Outcome<T> run(Saver<T> saver, RecordWriter.Written<T> written) throws Exception {
        try {
            return new Outcome<>(Objects.requireNonNullElse(saver.save(written.record()), written.record()), null);
        } catch (Redirect redirect) {
            return new Outcome<>(written.record(), redirect);
        } catch (Exception | Error thrown) {
            written.undo().run();
            throw thrown;
        }
    }

    private void end(@Nullable Outcome<T> outcome, @Nullable Throwable error, Mode mode) {
        List<FormField<T, ?>.Snapshot> saved = requireNonNull(saving);
        Mode again = next;
        Runnable takeBack = undo;
        saving = null;
        next = null;
        undo = null;
        boolean changedSince = !saved.stream().allMatch(FormField.Snapshot::isCurrent);
        if (outcome != null) {
            saved.forEach(FormField.Snapshot::settle);
            succeed(outcome);
        } else {
            // A mutation that was refused has not run at all.
            Optional.ofNullable(takeBack).ifPresent(Runnable::run);
            // A refresh may have come while it ran.
            record.follow(owner.mount());
            changedSince &= fail(requireNonNull(error), mode);
        }
        if (again != null && changedSince && fields.anyChanged()) {
            save(again);
        }
    }

    private void succeed(Outcome<T> outcome) {
        Mount mount = owner.mount();
        status.setRestored(FormStatus.Restored.NOTHING);
        Redirect redirect = outcome.redirect();
        record.saved(outcome.record(), mount, redirect == null);
        if (redirect == null) {
            afterSuccess.run();
        } else {
            Navigations.follow(redirect, mount, NavigateOptions.push());
        }
        tell(outcome.record());
    }

    private void tell(T saved) {
        Environment environment = owner.mount().environment();
        List.copyOf(listeners).forEach(listener -> environment.runReporting(() -> listener.accept(saved)));
    }

    /** Returns whether another save could succeed without the user's doing. */
    private boolean fail(Throwable error, Mode mode) {
        status.fail(locale -> Messages.get("form.failed", locale));
        if (Causes.losesLock(error) || Causes.chain(error).anyMatch(isConflict)) {
            status.overtaken(() -> save(mode));
            Navigator.of(owner.component()).revalidate();
            return false;
        }
        String message = explain.apply(error).orElse(null);
        if (message == null) {
            owner.mount().environment().report(error);
        } else {
            status.fail(locale -> message);
        }
        return true;
    }

    /** Fields show their own errors. Those of the whole record have no place unless the binder has a status label. */
    private void showInvalid(ValidationException invalid) {
        if (binder.getStatusLabel().isEmpty()) {
            invalid.getBeanValidationErrors().stream()
                    .filter(ValidationResult::isError)
                    .map(ValidationResult::getErrorMessage)
                    .findFirst()
                    .ifPresent(message -> status.fail(locale -> message));
        }
        invalid.getFieldValidationErrors().stream()
                .filter(BindingValidationStatus::isError)
                .findFirst()
                .filter(first -> first.getField() instanceof Focusable<?>)
                .ifPresent(first -> ((Focusable<?>) first.getField()).focus());
    }
}
