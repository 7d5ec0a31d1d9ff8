package org.vaadin.addons.typedrouter.schema.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.inspection.Environment;
import org.vaadin.addons.typedrouter.schema.internal.inspection.Inspector;
import org.vaadin.addons.typedrouter.schema.internal.reflection.ComponentAnnotations;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalar;
import org.vaadin.addons.typedrouter.schema.internal.tree.Accessors;
import org.vaadin.addons.typedrouter.schema.internal.tree.Group;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.Node;
import org.vaadin.addons.typedrouter.schema.internal.tree.Refusal;
import org.vaadin.addons.typedrouter.schema.internal.validation.Constraints;
import org.vaadin.addons.typedrouter.schema.internal.validation.Finding;

/**
 * Converts a destination record to and from the decoded values of path parameters.
 *
 * @param <D> the record
 */
public final class PathRecord<D> {
    private final Class<D> type;
    private final Group root;
    private final Leaf[] leaves;
    private final Map<String, Leaf> byName = new LinkedHashMap<>();
    private final List<String> names;
    private final Constraints constraints;

    private PathRecord(Class<D> type, Environment environment) {
        this.type = type;
        root = Inspector.inspect(type, environment);
        for (Node child : root.children) {
            Leaf leaf = pathValue(child);
            Leaf other = byName.put(leaf.key, leaf);
            if (other != null) {
                throw new DeclarationException("%s: the name \"%s\" is already used by %s. Rename one with @UrlKey."
                        .formatted(leaf.where(), leaf.key, other.where()));
            }
        }
        leaves = root.leaves().toArray(Leaf[]::new);
        names = List.copyOf(byName.keySet());
        constraints = new Constraints(root, environment.validators());
        for (Leaf leaf : leaves) {
            constraints.checkDeclaration(root, leaf);
        }
    }

    private static Leaf pathValue(Node node) {
        if (!(node instanceof Leaf leaf) || leaf.kind == Leaf.Kind.SET) {
            throw new DeclarationException(
                    node.where()
                            + ": a path parameter holds one value, or a List for a splat. Change the type, or choose a codec with @UrlFormat.");
        }
        if (leaf.separator != null
                || !leaf.aliases.isEmpty()
                || ComponentAnnotations.has(Objects.requireNonNull(leaf.component), UrlResets.class)) {
            throw new DeclarationException(
                    node.where() + ": separators, aliases and resets apply to search records only. Remove them.");
        }
        return leaf;
    }

    /** Returns the conversion of a record, which is inspected once for each settings object. */
    @SuppressWarnings("unchecked") // Each is stored under its own type.
    public static <D> PathRecord<D> of(Class<D> type, SchemaSettings settings) {
        return (PathRecord<D>) Bridge.get().pathRecord(type, settings);
    }

    /** Inspects a record anew. {@link SchemaSettings} calls it to fill its cache. */
    public static <D> PathRecord<D> inspect(Class<D> type, Environment environment) {
        return new PathRecord<>(type, environment);
    }

    /** Returns the parameter names in the order of their components. */
    public List<String> names() {
        return names;
    }

    List<Leaf> leaves() {
        return List.of(leaves);
    }

    /** Tells whether the record can be made without this parameter. */
    public boolean canBeAbsent(String name) {
        Leaf leaf = byName.get(name);
        if (leaf == null) {
            throw new IllegalArgumentException(root.where() + " has no path parameter " + name + ", only " + names);
        }
        return leaf.canBeAbsent();
    }

    /** Returns the record, or null if a value does not convert or validate. Extra names are ignored. */
    public @Nullable D read(Map<String, String> decodedValues) {
        return read(decodedValues, null);
    }

    /** Says why {@link #read} gives null, or returns null if it does not. */
    public @Nullable String explain(Map<String, String> decodedValues) {
        List<String> reasons = new ArrayList<>();
        return read(decodedValues, reasons) == null ? String.join("; ", reasons) : null;
    }

    /** A value that does not match is an everyday event, so reasons are put into words only on request. */
    private @Nullable D read(Map<String, String> texts, @Nullable List<String> reasons) {
        Object record = convert(texts, reasons);
        if (record == null || constraints.isEmpty()) {
            return type.cast(record);
        }
        try {
            List<Finding> findings = constraints.check(record, Locale.ENGLISH);
            if (reasons != null) {
                findings.forEach(finding -> reasons.add(describe(finding.node(), finding.violation(record))));
            }
            return findings.isEmpty() ? type.cast(record) : null;
        } catch (RuntimeException e) {
            if (reasons != null) {
                reasons.add(describe(root, "", "a validator threw " + Objects.requireNonNullElse(e.getCause(), e)));
            }
            return null;
        }
    }

    private @Nullable Object convert(Map<String, String> texts, @Nullable List<String> reasons) {
        @Nullable Object[] values = new Object[leaves.length];
        for (Leaf leaf : leaves) {
            String text = texts.get(leaf.key);
            Object single = text == null || text.isEmpty() || leaf.isCollection() ? null : leaf.scalar.read(text);
            if (single != null) {
                values[leaf.firstLeaf] = leaf.single(single);
                continue;
            }
            List<Object> items = new ArrayList<>(1);
            for (String part : parts(leaf, text)) {
                Object item = leaf.scalar.read(part);
                if (item == null) {
                    if (reasons != null) {
                        reasons.add(describe(leaf, part, leaf.scalar.complaint(part, Locale.ENGLISH)));
                    }
                    return null;
                }
                items.add(item);
            }
            if (items.isEmpty() && !canBeAbsent(leaf.key)) {
                if (reasons != null) {
                    reasons.add(describe(leaf, "", Messages.get("required", Locale.ENGLISH)));
                }
                return null;
            }
            values[leaf.firstLeaf] = items.isEmpty() ? leaf.defaultValue() : leaf.valueOf(items);
        }
        try {
            return root.build(values);
        } catch (Refusal refusal) {
            if (reasons != null) {
                reasons.add(describe(root, "", "the constructor threw " + refusal.reason));
            }
            return null;
        }
    }

    /** An empty splat is the empty text for a type that holds text, and absent for the others. */
    private static List<String> parts(Leaf leaf, @Nullable String text) {
        if (text == null) {
            return List.of();
        }
        if (leaf.isCollection()) {
            return Arrays.stream(text.split("/", -1))
                    .filter(part -> !part.isEmpty())
                    .toList();
        }
        boolean absent = text.isEmpty() && (leaf.scalar.comma() != Scalar.Comma.TEXT || leaf.scalar.read(text) == null);
        return absent ? List.of() : List.of(text);
    }

    /**
     * Returns the text of each value that is present, not yet percent-coded.
     *
     * @throws IllegalArgumentException if a value breaks a constraint or would not be read back equal
     */
    public Map<String, String> write(D destination) {
        List<Finding> findings = constraints.check(destination, Locale.ENGLISH);
        if (!findings.isEmpty()) {
            throw new IllegalArgumentException(findings.stream()
                    .map(finding -> describe(finding.node(), finding.violation(destination)))
                    .collect(Collectors.joining("; ")));
        }
        Map<String, String> texts = new LinkedHashMap<>();
        for (Leaf leaf : leaves) {
            Object value = leaf.valueIn(destination);
            try {
                Collection<?> items = leaf.items(value);
                if (leaf.isCollection()) {
                    texts.put(leaf.key, items.stream().map(leaf.scalar::write).collect(Collectors.joining("/")));
                } else if (!items.isEmpty()) {
                    texts.put(leaf.key, leaf.scalar.write(items.iterator().next()));
                }
            } catch (RuntimeException e) {
                throw new IllegalArgumentException(describe(leaf, leaf.describe(value), "cannot be written: " + e), e);
            }
        }
        checkReadsBack(destination, texts);
        return Collections.unmodifiableMap(texts);
    }

    /** Returns the parameter name of the component that a method reference names, or throws {@link IllegalArgumentException}. */
    public String nameOf(Accessor<D, ?> component) {
        return ((Leaf) Accessors.resolve(root, component)).key;
    }

    /** Returns the value of a parameter in a record or, with none, the value that it has when the path lacks it. */
    public @Nullable Object valueOf(String name, @Nullable D record) {
        Leaf leaf = Objects.requireNonNull(byName.get(name));
        return record != null
                ? leaf.valueIn(record)
                : leaf.isPrimitive() && !leaf.declaresDefault() ? null : leaf.defaultValue();
    }

    /**
     * Returns the record with one value given and the others read from a path. Null stands for the default.
     *
     * @throws InvalidSearchException if a value is missing or breaks a constraint
     */
    public D with(Map<String, String> others, String name, @Nullable Object value, Locale locale) {
        Leaf leaf = Objects.requireNonNull(byName.get(name));
        Map<String, String> texts = new HashMap<>(others);
        texts.put(name, leaf.items(value).stream().map(leaf.scalar::write).collect(Collectors.joining("/")));
        List<String> reasons = new ArrayList<>(0);
        Object record = convert(texts, reasons);
        if (record == null) {
            throw new InvalidSearchException(
                    List.of(new UrlViolation(name, leaf.describe(value), Messages.get("invalid", locale))),
                    new IllegalArgumentException(String.join("; ", reasons)));
        }
        List<Finding> findings = constraints.check(record, locale);
        if (!findings.isEmpty()) {
            throw new InvalidSearchException(
                    findings.stream().map(finding -> finding.violation(record)).toList());
        }
        if (value != null && !Objects.deepEquals(value, leaf.valueIn(record))) {
            throw new InvalidSearchException(
                    List.of(new UrlViolation(name, leaf.describe(value), Messages.get("noRoundTrip", locale))));
        }
        return type.cast(record);
    }

    private void checkReadsBack(D destination, Map<String, String> texts) {
        List<String> reasons = new ArrayList<>(0);
        Object again = convert(texts, reasons);
        if (again == null) {
            throw new IllegalArgumentException(String.join("; ", reasons));
        }
        for (Leaf leaf : leaves) {
            Object value = leaf.valueIn(destination);
            if (!Objects.deepEquals(value, leaf.valueIn(again))) {
                throw new IllegalArgumentException(
                        describe(leaf, leaf.describe(value), Messages.get("noRoundTrip", Locale.ENGLISH)));
            }
        }
    }

    private static String describe(Node node, UrlViolation violation) {
        return describe(node, violation.value(), violation.message());
    }

    private static String describe(Node node, String value, String message) {
        return node instanceof Leaf
                ? new UrlViolation(node.where(), value, message).toString()
                : node.where() + ": " + new UrlViolation("", "", message);
    }
}
