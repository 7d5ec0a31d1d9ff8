package org.vaadin.addons.typedrouter.schema.internal;

import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.NoProviderFoundException;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.UrlSchema;

/**
 * Validates a record. Nested and wrapper records are validated with or without {@code @Valid}, since a forgotten
 * annotation would let any URL through.
 */
final class Constraints {
    /** A value that the validator has to be given, as nothing cascades to it. */
    private record Start(
            Node node, List<RecordShape> wrappers, @Nullable KotlinConstraints kotlin) {}

    private final Validators validators;
    private final Class<?>[] groups;
    private final List<Start> starts = new ArrayList<>();

    Constraints(Group root, Validators validators) {
        this.validators = validators;
        UrlSchema options = root.shape.type().getAnnotation(UrlSchema.class);
        groups = options == null ? new Class<?>[0] : options.groups();
        try {
            collect(root, false);
            if (!starts.isEmpty()) {
                validators.get();
            }
        } catch (NoProviderFoundException e) {
            throw new DeclarationException(
                    root.where() + " has constraints, but no Jakarta Validation provider is on the class path."
                            + " Add org.hibernate.validator:hibernate-validator, or spring-boot-starter-validation.",
                    e);
        } catch (ValidationException e) {
            throw unusable(root, e);
        }
    }

    static DeclarationException unusable(Group root, RuntimeException e) {
        return new DeclarationException(
                "%s cannot be validated: %s Check that each constraint fits its component's type and that custom validators accept null."
                        .formatted(root.where(), e.getMessage()),
                e);
    }

    private void collect(Node node, boolean cascaded) {
        if (node instanceof Group group) {
            addStarts(group, List.of(), group.shape.type(), cascaded);
            for (Node child : group.children) {
                collect(child, ConstraintScan.cascades(Objects.requireNonNull(child.component)));
            }
        } else if (node instanceof Leaf leaf) {
            List<RecordShape> wrappers = new ArrayList<>();
            boolean reached = cascaded;
            Scalar scalar = leaf.scalar;
            Class<?> type = leaf.itemType;
            while (type.isRecord()) {
                addStarts(leaf, List.copyOf(wrappers), type, reached);
                if (!(scalar instanceof WrapperScalar wrapper)) {
                    break;
                }
                RecordComponent only = type.getRecordComponents()[0];
                wrappers.add(wrapper.shape());
                reached = ConstraintScan.cascades(only);
                scalar = wrapper.inner();
                type = only.getType();
            }
        }
    }

    private void addStarts(Node node, List<RecordShape> wrappers, Class<?> record, boolean cascaded) {
        if (!cascaded && validators.isConstrained(record)) {
            starts.add(new Start(node, wrappers, null));
        }
        KotlinConstraints kotlin = KotlinConstraints.of(record);
        if (kotlin != null) {
            starts.add(new Start(node, wrappers, kotlin));
        }
    }

    boolean isEmpty() {
        return starts.isEmpty();
    }

    /** Returns the findings in the order of their components. Throws what a custom validator throws. */
    List<Finding> check(Object root, Locale locale) {
        List<Finding> findings = new ArrayList<>(0);
        if (!starts.isEmpty()) {
            validators.use(locale, validator -> starts.forEach(start -> check(start, root, validator, findings)));
        }
        if (findings.size() > 1) {
            findings.sort(Comparator.comparingInt((Finding finding) -> finding.node().firstLeaf)
                    .thenComparing(Finding::message)
                    .thenComparing(finding -> String.valueOf(finding.item())));
        }
        return findings;
    }

    private void check(Start start, Object root, Validator validator, List<Finding> findings) {
        Object value = start.node().valueIn(root);
        if (start.node() instanceof Leaf leaf) {
            for (Object item : leaf.items(value)) {
                Object bean = item;
                for (RecordShape wrapper : start.wrappers()) {
                    bean = bean == null ? null : wrapper.get(bean, 0);
                }
                Object culprit = leaf.isCollection() ? item : null;
                if (bean != null && start.kotlin() != null) {
                    start.kotlin()
                            .check(
                                    bean,
                                    validator.forExecutables(),
                                    groups,
                                    (broken, position) -> addOnce(leaf, culprit, broken, findings));
                } else if (bean != null) {
                    validator
                            .validate(bean, groups)
                            .forEach(broken -> findings.add(new Finding(
                                    leaf, culprit, false, broken.getMessage(), broken.getConstraintDescriptor())));
                }
            }
        } else if (value != null && start.kotlin() != null) {
            start.kotlin()
                    .check(
                            value,
                            validator.forExecutables(),
                            groups,
                            (broken, position) ->
                                    addOnce(((Group) start.node()).children.get(position), null, broken, findings));
        } else if (value != null) {
            validator.validate(value, groups).forEach(broken -> findings.add(place(broken, start.node(), root)));
        }
    }

    /** Kotlin can put one constraint on both the field and the parameter. */
    private static void addOnce(
            Node node, @Nullable Object item, ConstraintViolation<?> broken, List<Finding> findings) {
        if (findings.stream()
                .noneMatch(known -> known.node().equals(node)
                        && (item == null || item.equals(known.item()))
                        && known.message().equals(broken.getMessage()))) {
            findings.add(new Finding(node, item, false, broken.getMessage(), broken.getConstraintDescriptor()));
        }
    }

    /** Tries a component's constraints on its default, for records that have no default as a whole. */
    void checkDeclaration(Group root, Leaf leaf) {
        if (starts.isEmpty()) {
            return;
        }
        Optional<? extends ConstraintViolation<?>> broken;
        try {
            broken = validators.get().validateValue(root.shape.type(), leaf.name(), leaf.defaultValue, groups).stream()
                    .findFirst();
        } catch (ConstraintDeclarationException e) {
            throw unusable(root, e);
        } catch (ValidationException e) {
            if (leaf.declaresDefault) {
                throw unusable(root, e);
            }
            return; // A custom validator need not cope with a null that no path gives it.
        }
        if (leaf.declaresDefault && broken.isPresent()) {
            throw new Finding(
                            leaf,
                            null,
                            false,
                            broken.get().getMessage(),
                            broken.get().getConstraintDescriptor())
                    .badDefault(leaf.defaultValue);
        }
    }

    private static Finding place(ConstraintViolation<Object> broken, Node start, Object root) {
        Node node = start;
        Object item = null;
        for (Path.Node step : broken.getPropertyPath()) {
            if (node instanceof Leaf leaf) {
                item = leaf.isCollection() && step.isInIterable() ? item(broken, step, leaf.valueIn(root)) : null;
                break;
            }
            Node child = step.getName() == null ? null : component((Group) node, step.getName());
            if (child == null) {
                break;
            }
            node = child;
        }
        boolean crossField = node instanceof Group
                || (node.parent != null && holdsComponents(node.parent, broken.getInvalidValue()));
        return new Finding(node, item, crossField, broken.getMessage(), broken.getConstraintDescriptor());
    }

    private static boolean holdsComponents(Group group, @Nullable Object value) {
        return group.shape.type().isInstance(value) || (group.parent != null && holdsComponents(group.parent, value));
    }

    /** The validator takes the accessor of a component {@code isOpen} for the getter of a property {@code open}. */
    private static @Nullable Node component(Group group, String property) {
        Node exact = group.child(property);
        return exact != null
                ? exact
                : group.children.stream()
                        .filter(child -> child.name().equalsIgnoreCase("is" + property))
                        .findFirst()
                        .orElse(null);
    }

    private static @Nullable Object item(
            ConstraintViolation<Object> broken, Path.Node step, @Nullable Object collection) {
        Integer index = step.getIndex();
        if (index != null && collection instanceof List<?> list) {
            return index >= 0 && index < list.size() ? list.get(index) : null;
        }
        Object candidate =
                step.getKind() == ElementKind.CONTAINER_ELEMENT ? broken.getInvalidValue() : broken.getLeafBean();
        return candidate != null && collection instanceof Set<?> set && set.contains(candidate) ? candidate : null;
    }
}
