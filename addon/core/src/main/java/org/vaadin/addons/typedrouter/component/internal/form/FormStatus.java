package org.vaadin.addons.typedrouter.component.internal.form;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** What a form has to tell its user, and what the user can answer. */
public final class FormStatus<T> implements Serializable {

    private static final long serialVersionUID = 1L;

    /** How much of a draft has been brought back. */
    enum Restored {
        NOTHING,
        PART,
        ALL
    }

    private final FormFields<T> fields;

    /** Gives why the last save has failed, in the user's language. */
    private @Nullable SerializableFunction<Locale, String> failure;

    private Restored restored = Restored.NOTHING;

    /** What someone else has changed since the user began, if the user has yet to answer. */
    private @Nullable List<FormField<T, ?>> theirs;

    /** Saves again, if a conflict has stopped a save. */
    private @Nullable SerializableRunnable retry;

    /** Whether the user has just tried to save, and must see why that has not worked. */
    private boolean callsForAttention;

    public FormStatus(FormFields<T> fields) {
        this.fields = fields;
    }

    /** Forgets all, as a save begins or the changes are given up. */
    void clear() {
        failure = null;
        theirs = null;
        retry = null;
        fields.touch();
    }

    void fail(SerializableFunction<Locale, String> message) {
        failure = message;
        callsForAttention = true;
        fields.touch();
    }

    /** A save has met a newer version, which is yet to be loaded. */
    void overtaken(SerializableRunnable save) {
        fail(locale -> Messages.get("form.overtaken", locale));
        retry = save;
    }

    /** A version from the loader has changed the base of these fields. */
    void loaded(List<FormField<T, ?>> rebased) {
        if (retry != null || theirs != null || fields.anyInConflict()) {
            failure = retry == null ? failure : null;
            conflict(rebased);
        }
    }

    void conflict(List<FormField<T, ?>> rebased) {
        callsForAttention |= retry != null;
        theirs = Stream.concat(Stream.ofNullable(theirs).flatMap(List::stream), rebased.stream())
                .distinct()
                .toList();
        fields.touch();
    }

    void setRestored(Restored next) {
        restored = next;
        fields.touch();
    }

    /** What was said of changes ends with them. */
    void forgetIfUnchanged() {
        if (!fields.anyChanged()) {
            theirs = null;
            restored = restored == Restored.ALL ? Restored.NOTHING : restored;
            retry = failure == null ? null : retry;
        }
    }

    Restored restored() {
        return restored;
    }

    @Nullable
    String failure(Locale locale) {
        return failure == null ? null : failure.apply(locale);
    }

    boolean hasConflict() {
        return theirs != null || fields.anyInConflict();
    }

    boolean isChangedByOthers(FormField<T, ?> field) {
        return field.isInConflict() || (theirs != null && theirs.contains(field));
    }

    /** A save that waits for the user's answer to a conflict. */
    void saveOnceResolved(SerializableRunnable save) {
        retry = save;
        callsForAttention = true;
        fields.touch();
    }

    boolean takeCallForAttention() {
        boolean calls = callsForAttention;
        callsForAttention = false;
        return calls;
    }

    void keepMine() {
        SerializableRunnable save = retry;
        fields.all().forEach(field -> field.setConflict(false));
        clear();
        if (save != null) {
            save.run();
        }
    }

    /** Gives up the changes that are in conflict, or all if none is. */
    void takeTheirs() {
        if (fields.anyInConflict()) {
            fields.revert(FormField::isInConflict);
            clear();
        } else {
            discard();
        }
    }

    public void discard() {
        fields.revert(field -> true);
        restored = Restored.NOTHING;
        clear();
    }
}
