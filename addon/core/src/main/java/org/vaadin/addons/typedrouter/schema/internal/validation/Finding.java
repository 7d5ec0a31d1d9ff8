package org.vaadin.addons.typedrouter.schema.internal.validation;

import jakarta.validation.metadata.ConstraintDescriptor;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.Node;

/**
 * A broken constraint, placed in the record's tree.
 *
 * @param node the component named, or the record if none is
 * @param item the offending item of a collection, if the constraint is on one
 * @param crossField whether the constraint judges several components together
 */
public record Finding(
        Node node, @Nullable Object item, boolean crossField, String message, ConstraintDescriptor<?> constraint) {
    public UrlViolation violation(Object root) {
        if (node instanceof Leaf leaf) {
            return new UrlViolation(
                    leaf.key, item != null ? leaf.describeItem(item) : leaf.describe(leaf.valueIn(root)), message);
        }
        return new UrlViolation("", "", message);
    }

    public DeclarationException badDefault(@Nullable Object value) {
        Object limit = constraint.getAttributes().get("value");
        String name = "@" + constraint.getAnnotation().annotationType().getSimpleName()
                + (limit instanceof Number || limit instanceof String ? "(" + limit + ")" : "");
        String subject = node instanceof Leaf ? "the default `" + value + "` breaks" : "the defaults break";
        return new DeclarationException(
                "%s: %s %s (%s). Declare a valid default with @UrlDefault, or relax the constraint."
                        .formatted(node.where(), subject, name, message));
    }
}
