package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlSeparator;
import org.vaadin.addons.typedrouter.schema.UrlStored;
import org.vaadin.addons.typedrouter.schema.internal.SingleKey;
import org.vaadin.addons.typedrouter.schema.internal.metadata.KotlinParameter;
import org.vaadin.addons.typedrouter.schema.internal.reflection.ComponentAnnotations;
import org.vaadin.addons.typedrouter.schema.internal.reflection.Nullness;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalar;

/** A component that has a key. */
public final class Leaf extends Node {
    public enum Kind {
        PLAIN,
        OPTIONAL,
        LIST,
        SET
    }

    public final String key;
    public final List<String> aliases;
    public final Kind kind;
    public final Scalar scalar;
    public final Class<?> itemType;
    public final @Nullable Character separator;
    public final boolean keepDefault;
    public final boolean stored;

    /** These two can change while the record is inspected, and are fixed from then on. */
    private boolean declaresDefault;

    private @Nullable Object defaultValue;

    public final Nullness nullness;
    private final String where;

    /** Whether the constructor throws on null, as Kotlin's does for a type with no question mark. */
    private final boolean refusesNull;

    public Leaf(
            Group parent,
            RecordComponent component,
            int index,
            String prefix,
            Kind kind,
            Class<?> itemType,
            Scalar scalar) {
        super(parent, component, index);
        this.where = parent.where() + "." + component.getName();
        this.kind = kind;
        this.itemType = itemType;
        this.scalar = scalar;
        UrlKey named = ComponentAnnotations.find(component, UrlKey.class);
        key = prefix + SchemaRules.keyOf(component.getName(), named);
        aliases = named == null
                ? List.of()
                : Arrays.stream(named.aliases()).map(alias -> prefix + alias).toList();
        UrlSeparator separated = ComponentAnnotations.find(component, UrlSeparator.class);
        separator = separated == null ? null : separated.value();
        stored = ComponentAnnotations.has(component, UrlStored.class);
        UrlDefault declared = ComponentAnnotations.find(component, UrlDefault.class);
        keepDefault = declared != null && declared.keepInUrl();
        String[] texts = declared == null ? new String[0] : declared.value();
        declaresDefault = texts.length > 0;
        defaultValue = readDefault(texts);
        KotlinParameter kotlin = KotlinParameter.of(component.getDeclaringRecord(), position);
        refusesNull = kotlin != null && !kotlin.nullable();
        nullness = kotlin == null ? Nullness.of(component) : refusesNull ? Nullness.NON_NULL : Nullness.NULLABLE;
    }

    /** Makes the one component of a {@link SingleKey}. */
    public Leaf(
            Group parent, String where, String key, Class<?> itemType, Scalar scalar, @Nullable String defaultText) {
        super(parent, parent.shape.type().getRecordComponents()[0], 0);
        this.where = where;
        this.key = key;
        this.itemType = itemType;
        this.scalar = scalar;
        kind = Kind.PLAIN;
        aliases = List.of();
        separator = null;
        keepDefault = false;
        stored = false;
        declaresDefault = defaultText != null;
        defaultValue = readDefault(defaultText == null ? new String[0] : new String[] {defaultText});
        nullness = declaresDefault ? Nullness.NON_NULL : Nullness.NULLABLE;
        refusesNull = false;
    }

    private @Nullable Object readDefault(String[] texts) {
        List<Object> items = SchemaRules.readDefault(where, texts, separator, isCollection(), scalar);
        return items.isEmpty() && isPrimitive() ? Array.get(Array.newInstance(itemType, 1), 0) : valueOf(items);
    }

    /** Takes a default from Kotlin's own declaration. */
    void adoptDefault(@Nullable Object value) {
        List<Object> items = new ArrayList<>(items(value));
        declaresDefault = !items.isEmpty();
        defaultValue = valueOf(items);
    }

    /** Tells whether the record's constructor can be called when the URL has nothing for it. */
    public boolean canBeAbsent() {
        return declaresDefault || (!isPrimitive() && (kind != Kind.PLAIN || !refusesNull));
    }

    public boolean declaresDefault() {
        return declaresDefault;
    }

    public @Nullable Object defaultValue() {
        return defaultValue;
    }

    @Override
    public List<Leaf> leaves() {
        return List.of(this);
    }

    @Override
    public String where() {
        return where;
    }

    public boolean isCollection() {
        return kind == Kind.LIST || kind == Kind.SET;
    }

    public boolean isPrimitive() {
        return itemType.isPrimitive();
    }

    /** With no default, null is the only thing that an absent key can give, whatever the annotations say. */
    public boolean allowsNull() {
        return kind == Kind.PLAIN && !isPrimitive() && !(declaresDefault && nullness == Nullness.NON_NULL);
    }

    /** The key that says "no value" where absence would mean the default. No text of the key itself is free for that. */
    public @Nullable String noValueKey() {
        return declaresDefault && !isCollection() && !isPrimitive() ? SchemaRules.noValueKey(key) : null;
    }

    /** The component's value with these items, of which a single value has at most one. Takes the list over. */
    public @Nullable Object valueOf(List<Object> items) {
        return switch (kind) {
            case PLAIN, OPTIONAL -> single(items.isEmpty() ? null : items.get(0));
            case LIST -> Collections.unmodifiableList(items);
            case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(items));
        };
    }

    public @Nullable Object single(@Nullable Object item) {
        return kind == Kind.OPTIONAL ? Optional.ofNullable(item) : item;
    }

    public Collection<?> items(@Nullable Object value) {
        if (value == null) {
            return List.of();
        }
        return switch (kind) {
            case PLAIN -> List.of(value);
            case OPTIONAL -> ((Optional<?>) value).stream().toList();
            case LIST, SET -> (Collection<?>) value;
        };
    }

    /** The value as text for a message, even if the value is one that cannot be written. */
    public String describe(@Nullable Object value) {
        return items(value).stream().map(this::describeItem).collect(Collectors.joining(","));
    }

    public String describeItem(@Nullable Object item) {
        try {
            return item == null ? "" : scalar.write(item);
        } catch (Exception e) {
            return String.valueOf(item);
        }
    }
}
