package org.vaadin.addons.typedrouter.component.internal.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.HasDataView;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/**
 * One bound field, and its <i>base</i>: the value that the record gives it. The field is changed while its value is another.
 *
 * @param <T> the record
 * @param <V> the field's value
 */
final class FormField<T, V> implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The field at one moment. */
    final class Snapshot implements Serializable {
        private static final long serialVersionUID = 1L;

        private final V value = field.getValue();
        private final @Nullable List<String> text = text();

        /** What the record had for it, as a list of one value or none. Null if that is not known, as after the session was stored. */
        private final transient @Nullable List<Object> inRecord;

        private Snapshot(@Nullable T record) {
            inRecord = record == null ? null : inRecord(record);
        }

        boolean isCurrent() {
            return (typed == null || typed.unsent() == null) && areSame(value, field.getValue());
        }

        boolean isSameAs(FormField<?, ?>.Snapshot other) {
            return areSame(value, other.value);
        }

        /** Makes it the base. */
        void settle() {
            base = this;
        }

        /** Gives the field this value. */
        void restore() {
            field.setValue(value);
        }
    }

    private final Binder.Binding<T, ?> binding;
    private final HasValue<?, V> field;
    private final String key;
    private final @Nullable ItemIds<V> items;
    private final @Nullable TypedValue typed;
    private final boolean writable;
    private Snapshot base;

    /** Whether someone else has changed the base under the user's change. */
    private boolean conflict;

    FormField(
            Binder.Binding<T, ?> binding,
            HasValue<?, V> field,
            String key,
            @Nullable ItemIds<V> lookup,
            boolean writable,
            PageInput input) {
        this.binding = binding;
        this.field = field;
        this.key = key;
        this.writable = writable;
        boolean hasItems = field instanceof HasDataView<?, ?, ?> || field instanceof HasListDataView<?, ?>;
        items = lookup == null && hasItems ? new OfferedItems<>(field) : lookup;
        typed = items == null ? TypedValue.of(field, input) : null;
        base = new Snapshot(null);
    }

    Binder.Binding<T, ?> binding() {
        return binding;
    }

    HasValue<?, V> field() {
        return field;
    }

    /** Returns its name in a draft. */
    String key() {
        return key;
    }

    @Nullable
    ItemIds<V> items() {
        return items;
    }

    @Nullable
    TypedValue typed() {
        return typed;
    }

    Snapshot base() {
        return base;
    }

    Snapshot snapshot(@Nullable T record) {
        return new Snapshot(record);
    }

    /** Tells whether it is for input, and not only for showing a value. */
    boolean isWritable() {
        return writable;
    }

    boolean isChanged() {
        String unsent = typed == null ? null : typed.unsent();
        return writable
                && (unsent == null
                        ? !areSame(base.value, field.getValue())
                        : !List.of(unsent).equals(base.text));
    }

    boolean isInConflict() {
        return conflict && isChanged();
    }

    void setConflict(boolean next) {
        conflict = next;
    }

    /** Tells whether a record may give the field another base. */
    boolean differsIn(T record) {
        return !inRecord(record).equals(base.inRecord);
    }

    private List<Object> inRecord(T record) {
        return Stream.ofNullable(comparable(binding.getGetter().apply(record), false))
                .toList();
    }

    private boolean areSame(@Nullable Object one, @Nullable Object other) {
        return Objects.deepEquals(comparable(one, true), comparable(other, true));
    }

    /** Returns what is equal for two values that mean the same. A collection is copied, as its owner may change it. */
    @SuppressWarnings("unchecked")
    private @Nullable Object comparable(@Nullable Object value, boolean isTheFields) {
        if (value == null) {
            return null;
        }
        List<String> ids = items != null && (isTheFields || items instanceof OfferedItems) ? items.of((V) value) : null;
        if (ids != null) {
            return ids;
        }
        if (value instanceof Collection<?> many) {
            return many instanceof Set ? new HashSet<>(many) : new ArrayList<>(many);
        }
        return value instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : value;
    }

    /** Returns the value as a draft has it, or null if it cannot. */
    @Nullable
    List<String> text() {
        if (items != null) {
            V value = field.getValue();
            return value == null ? List.of() : items.of(value);
        }
        return typed == null ? null : List.of(typed.text());
    }

    @Nullable
    List<String> baseText() {
        return base.text;
    }

    /** Returns what is equal for two bases that mean the same, such as 1.5 and 1.50 in any language. */
    List<String> baseIdentity() {
        return typed == null
                ? Objects.requireNonNullElse(base.text, List.of())
                : List.of(Objects.toString(comparable(base.value, true), ""));
    }

    /** Makes text that the field has held back its value. */
    void commitTyping(PageInput input) {
        String unsent = typed == null ? null : typed.unsent();
        if (typed != null && unsent != null) {
            typed.enter(unsent, input);
        }
    }

    boolean isPassword() {
        return field instanceof HasElement shown
                && (shown.getElement().getTag().equals("vaadin-password-field")
                        || "password".equalsIgnoreCase(shown.getElement().getAttribute("type"))
                        || "password".equalsIgnoreCase(shown.getElement().getProperty("type")));
    }

    boolean isShowing() {
        return field instanceof Component shown
                && shown.isAttached()
                && Stream.iterate(shown.getElement(), Objects::nonNull, Element::getParent)
                        .allMatch(Element::isVisible);
    }

    boolean canBeTypedInto() {
        return writable
                && !field.isReadOnly()
                && isShowing()
                && ((HasElement) field).getElement().isEnabled();
    }

    String label() {
        String label = field instanceof HasLabel labelled ? labelled.getLabel() : null;
        if (label != null && !label.isBlank()) {
            return label;
        }
        return field instanceof HasAriaLabel named ? named.getAriaLabel().orElse(key) : key;
    }

    /** Returns the base in words for the user. */
    String describeBase(Locale locale) {
        return describe(base.value, locale);
    }

    String describeValue(Locale locale) {
        String unsent = typed == null ? null : typed.unsent();
        return describe(unsent == null ? field.getValue() : unsent, locale);
    }

    private String describe(@Nullable Object value, Locale locale) {
        if (isPassword()) {
            return Messages.get("form.notShown", locale);
        }
        if (value instanceof Boolean ticked) {
            return Messages.get(ticked ? "form.yes" : "form.no", locale);
        }
        DateTimeFormatter time = value instanceof LocalDate
                ? DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                : value instanceof LocalDateTime ? DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM) : null;
        if (time != null) {
            return time.withLocale(locale).format((Temporal) value);
        }
        String text = (value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value))
                .map(item ->
                        Objects.requireNonNullElse(Getters.labelOf(item, field), Messages.get("form.notShown", locale)))
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? Messages.get("form.empty", locale) : text;
    }
}
