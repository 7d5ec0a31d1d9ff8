package org.vaadin.addons.typedrouter.schema.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.Node;
import org.vaadin.addons.typedrouter.schema.internal.tree.Refusal;
import org.vaadin.addons.typedrouter.schema.internal.validation.Finding;

/** Makes a valid record of decoded values, by sending as few of them as it can back to their defaults. */
final class Fallback {
    private static final System.Logger LOG = System.getLogger(SearchSchema.class.getName());

    private Fallback() {}

    static Object settle(
            SearchModel<?> model, @Nullable Object[] values, Locale locale, List<UrlViolation> violations) {
        // Each round removes an item or resets a value, so it ends.
        while (true) {
            Object record;
            List<Finding> findings;
            try {
                record = model.root.build(values);
                findings = model.constraints.check(record, locale);
            } catch (Refusal refusal) {
                report(List.of(refusal.violation(locale)), violations);
                if (!reset(refusal.group, values)) {
                    return model.defaults();
                }
                continue;
            } catch (RuntimeException e) {
                logFailedValidator(model, e);
                violations.add(new UrlViolation("", "", Messages.get("invalid", locale)));
                return model.defaults();
            }
            if (findings.isEmpty()) {
                return record;
            }
            // A value that is bad by itself must not take a good neighbour with it through a rule about both.
            if (!findings.stream().allMatch(Finding::crossField)) {
                findings.removeIf(Finding::crossField);
            }
            report(findings.stream().map(finding -> finding.violation(record)).toList(), violations);
            if (!repair(findings, values)) {
                return model.defaults();
            }
        }
    }

    private static void report(List<UrlViolation> found, List<UrlViolation> violations) {
        Set<UrlViolation> known = new HashSet<>(violations);
        found.stream().filter(known::add).forEach(violations::add);
    }

    private static boolean repair(List<Finding> findings, @Nullable Object[] values) {
        Map<Node, List<Finding>> byNode = findings.stream()
                .collect(Collectors.groupingBy(Finding::node, LinkedHashMap::new, Collectors.toList()));
        boolean changed = false;
        for (Map.Entry<Node, List<Finding>> entry : byNode.entrySet()) {
            changed |= (entry.getKey() instanceof Leaf leaf && removeItems(leaf, entry.getValue(), values))
                    || resetLeaves(entry.getKey(), values);
        }
        // The components named are at their defaults already, so the fault lies with others of their record.
        return changed || reset(findings.get(0).node(), values);
    }

    private static boolean removeItems(Leaf leaf, List<Finding> findings, @Nullable Object[] values) {
        Set<@Nullable Object> bad = new HashSet<>();
        findings.forEach(finding -> bad.add(finding.item()));
        List<Object> items = new ArrayList<>(leaf.items(values[leaf.firstLeaf]));
        if (bad.contains(null)
                || Objects.equals(values[leaf.firstLeaf], leaf.defaultValue())
                || !items.removeAll(bad)
                || items.isEmpty()) {
            return false;
        }
        values[leaf.firstLeaf] = leaf.valueOf(items);
        return true;
    }

    /** Resets the node, or else the nearest record around it that is not at its defaults. */
    private static boolean reset(Node node, @Nullable Object[] values) {
        return resetLeaves(node, values) || (node.parent != null && reset(node.parent, values));
    }

    private static boolean resetLeaves(Node node, @Nullable Object[] values) {
        boolean changed = false;
        for (Leaf leaf : node.leaves()) {
            changed |= !Objects.equals(values[leaf.firstLeaf], leaf.defaultValue());
            values[leaf.firstLeaf] = leaf.defaultValue();
        }
        return changed;
    }

    /** Leaves the exception's message out, as it may quote the URL. */
    private static void logFailedValidator(SearchModel<?> model, RuntimeException e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        LOG.log(
                System.Logger.Level.WARNING,
                () -> "A validator of %s threw %s at %s; the defaults are used instead of the URL."
                        .formatted(
                                model.type().getName(),
                                cause.getClass().getName(),
                                Arrays.stream(cause.getStackTrace()).limit(5).toList()));
    }
}
