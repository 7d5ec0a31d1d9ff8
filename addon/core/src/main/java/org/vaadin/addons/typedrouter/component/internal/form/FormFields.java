package org.vaadin.addons.typedrouter.component.internal.form;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.BeanPropertySet;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.BinderValidationStatus;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import com.vaadin.flow.data.binder.PropertyDefinition;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;

/**
 * The fields of a binder, and the record that they were filled from. It does its own counting of changes: a binder forgets them when it writes,
 * which is before the save has succeeded.
 */
public final class FormFields<T> implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Owner owner;
    private final Binder<T> binder;
    private final Map<HasValue<?, ?>, ItemIds<?>> lookups = new HashMap<>(0);
    private final Map<Binder.Binding<T, ?>, FormField<T, ?>> fields = new LinkedHashMap<>();

    /** Those that have just taken someone else's value, which the user's keys may have crossed. */
    private final Set<FormField<T, ?>> overwritten = new HashSet<>(0);

    private transient @Nullable T record;
    private boolean filled;
    private boolean filling;
    private int revision;

    public FormFields(Owner owner, Binder<T> binder) {
        this.owner = owner;
        this.binder = binder;
        // This is how a binder tells of a new binding.
        binder.addStatusChangeListener(status -> owner.changed());
    }

    public <V> void setLookup(HasValue<?, V> field, ItemIds<V> ids) {
        lookups.put(field, ids);
    }

    /** Returns null before the first fill, and from when the session was stored until the record has been loaded again. */
    @Nullable
    T record() {
        return record;
    }

    boolean isFilled() {
        return filled;
    }

    /** Counts the changes that the browser cannot read from the fields itself. */
    int revision() {
        return revision;
    }

    List<FormField<T, ?>> all() {
        return fields.values().stream()
                .filter(each -> each.binding().getField() != null)
                .toList();
    }

    public boolean anyChanged() {
        return all().stream().anyMatch(FormField::isChanged);
    }

    boolean anyInConflict() {
        return all().stream().anyMatch(FormField::isInConflict);
    }

    /** Takes in the bindings that are new, and fills them. */
    void followBindings(@Nullable T sample) {
        if (binder.getBean() != null) {
            throw new IllegalStateException(
                    "The binder of " + owner.component().getClass().getName()
                            + " has a bean, which would get each edit before it is saved. Remove the call of setBean: the RouteForm fills the fields.");
        }
        revision += fields.keySet().removeIf(binding -> binding.getField() == null) ? 1 : 0;
        if (binder.getFields().count() == fields.size()) {
            return;
        }
        List<BindingValidationStatus<?>> statuses =
                BinderValidationStatus.createUnresolvedStatus(binder).getFieldValidationStatuses();
        Map<Binder.Binding<T, ?>, String> names = propertyNames(sample);
        for (int i = 0; i < statuses.size(); i++) {
            @SuppressWarnings("unchecked")
            Binder.Binding<T, ?> binding =
                    (Binder.Binding<T, ?>) statuses.get(i).getBinding();
            if (!fields.containsKey(binding)) {
                String place = (i + 1) + "/" + statuses.size() + ":"
                        + binding.getField().getClass().getSimpleName();
                String key = Optional.ofNullable(names.get(binding))
                        .or(() -> binding.getField() instanceof Component field
                                ? field.getId().map(id -> "#" + id)
                                : Optional.empty())
                        .orElse(place);
                add(binding, binding.getField(), key, names.containsKey(binding) && sample instanceof Record);
            }
        }
    }

    private Map<Binder.Binding<T, ?>, String> propertyNames(@Nullable T sample) {
        Map<Binder.Binding<T, ?>, String> names = new HashMap<>();
        if (sample != null) {
            BeanPropertySet.get(sample.getClass())
                    .getProperties()
                    .map(PropertyDefinition::getName)
                    .forEach(name -> binder.getBinding(name).ifPresent(binding -> names.put(binding, name)));
        }
        return names;
    }

    @SuppressWarnings("unchecked")
    private <V> void add(
            Binder.Binding<T, ?> binding, HasValue<?, V> component, String key, boolean isRecordComponent) {
        boolean writable = binding.getSetter() != null || isRecordComponent || !component.isReadOnly();
        FormField<T, V> field =
                new FormField<>(binding, component, key, (ItemIds<V>) lookups.get(component), writable, input());
        fields.put(binding, field);
        if (record != null) {
            binding.read(record);
            field.snapshot(record).settle();
        }
        revision++;
        component.addValueChangeListener(change -> noteChange(field, change.isFromClient()));
        TypedValue typed = field.typed();
        if (typed != null) {
            typed.watchTyping(owner::changed);
        }
        if (component instanceof Component shown) {
            shown.getElement().addEventListener("typed-shown", crossed -> {
                if (overwritten.remove(field) && field.isChanged()) {
                    field.setConflict(true);
                    touch();
                }
            });
        }
    }

    private void noteChange(FormField<T, ?> field, boolean fromClient) {
        if (filling) {
            return;
        }
        TypedValue typed = field.typed();
        if (typed != null) {
            typed.noteValue(fromClient);
        }
        field.setConflict(field.isInConflict());
        revision += fromClient && typed != null ? 0 : 1;
        owner.changed();
    }

    /**
     * Takes another version of the record. Fields that the user has not changed follow it, and the others keep their values.
     *
     * @param isAnothers whether someone else may have made it. A field that both have changed is then in conflict
     * @return the fields whose base has changed
     */
    List<FormField<T, ?>> rebase(T next, boolean isAnothers) {
        followBindings(next);
        record = next;
        boolean wasFilled = filled;
        filled = true;
        List<FormField<T, ?>> all = all();
        List<FormField<T, ?>> differing =
                all.stream().filter(field -> field.differsIn(next)).toList();
        if (differing.isEmpty()) {
            return List.of();
        }
        differing.forEach(field -> field.commitTyping(input()));
        Map<FormField<T, ?>, FormField<T, ?>.Snapshot> before = new HashMap<>();
        Map<FormField<T, ?>, FormField<T, ?>.Snapshot> mine = new LinkedHashMap<>();
        for (FormField<T, ?> field : all) {
            before.put(field, field.base());
            if (field.isChanged()) {
                mine.put(field, field.snapshot(null));
            }
        }
        read(next, mine.values());

        List<FormField<T, ?>> rebased = all.stream()
                .filter(field -> !field.base().isSameAs(requireNonNull(before.get(field))))
                .toList();
        overwritten.clear();
        for (FormField<T, ?> field : wasFilled ? rebased : List.<FormField<T, ?>>of()) {
            if (mine.containsKey(field)) {
                field.setConflict(isAnothers && field.isChanged());
            } else if (field.field() instanceof Component shown && shown.isAttached()) {
                input().noteShown(shown);
                overwritten.addAll(isAnothers ? List.of(field) : List.of());
            }
        }
        return rebased;
    }

    /** Only a field can tell what a record looks like in it. A value that is set back within the round trip never reaches the browser. */
    private void read(T next, Collection<FormField<T, ?>.Snapshot> kept) {
        filling = true;
        try {
            binder.readBean(next);
            all().forEach(field -> field.snapshot(next).settle());
        } finally {
            kept.forEach(FormField.Snapshot::restore);
            filling = false;
            touch();
        }
    }

    /** Gives up the user's changes in some fields. */
    void revert(Predicate<FormField<T, ?>> which) {
        commitTyping();
        List<FormField<T, ?>> changed =
                all().stream().filter(FormField::isChanged).toList();
        List<FormField<T, ?>> reverted = changed.stream().filter(which).toList();
        reverted.forEach(field -> field.setConflict(false));
        if (record == null) {
            reverted.forEach(field -> field.base().restore());
        } else {
            read(
                    record,
                    changed.stream()
                            .filter(field -> !reverted.contains(field))
                            .<FormField<T, ?>.Snapshot>map(field -> field.snapshot(null))
                            .toList());
        }
    }

    void commitTyping() {
        all().forEach(field -> field.commitTyping(input()));
    }

    /** Notes that something has changed which the notice or the draft shows. */
    void touch() {
        revision++;
        owner.changed();
    }

    PageInput input() {
        return PageInput.of(owner.mount().environment().ui());
    }
}
