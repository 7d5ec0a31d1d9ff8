package org.vaadin.addons.typedrouter.schema.internal.validation;

import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.NoProviderFoundException;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlSchema;
import org.vaadin.addons.typedrouter.schema.internal.reflection.RecordShape;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalar;
import org.vaadin.addons.typedrouter.schema.internal.scalar.WrapperScalar;
import org.vaadin.addons.typedrouter.schema.internal.tree.Group;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.Node;

/**
 * Validates a record. Nested and wrapper records are validated with or without {@code @Valid}, since a forgotten
 * annotation would let any URL through.
 */
public final class Constraints {
    private static final System.Logger LOG = System.getLogger(SearchSchema.class.getName());

    /** A value that the validator has to be given, as nothing cascades to it, and the groups to check it for. */
    private record Start(
            Node node, List<RecordShape> wrappers, @Nullable KotlinConstraints kotlin, List<Class<?>> groups) {}

    /** A constraint of a nested record's own groups that the defaults break, with the value that does so. */
    private record BadDefault(
            Node node, @Nullable Object value, @Nullable ConstraintDescriptor<?> constraint) {}

    private final Validators validators;
    private final List<Class<?>> groups;
    private final List<Start> starts = new ArrayList<>();
    private final Set<BadDefault> badDefaults = new HashSet<>();

    public Constraints(Group root, Validators validators) {
        this.validators = validators;
        groups = groupsOf(root.shape.type());
        try {
            collect(root, List.of(groups), false);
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

    public static DeclarationException unusable(Group root, RuntimeException e) {
        return new DeclarationException(
                "%s cannot be validated: %s Check that each constraint fits its component's type and that custom validators accept null."
                        .formatted(root.where(), e.getMessage()),
                e);
    }

    private static List<Class<?>> groupsOf(Class<?> record) {
        UrlSchema options = record.getAnnotation(UrlSchema.class);
        return options == null ? List.of() : List.of(options.groups());
    }

    /** @param outer the groups that the records around the node name, each record's by themselves */
    private void collect(Node node, List<List<Class<?>>> outer, boolean cascaded) {
        if (node instanceof Group group) {
            List<List<Class<?>>> all = addStarts(group, List.of(), group.shape.type(), outer, cascaded);
            for (Node child : group.children) {
                collect(child, all, ConstraintScan.cascades(Objects.requireNonNull(child.component)));
            }
        } else if (node instanceof Leaf leaf) {
            List<RecordShape> wrappers = new ArrayList<>();
            List<List<Class<?>>> all = outer;
            boolean reached = cascaded;
            Scalar scalar = leaf.scalar;
            Class<?> type = leaf.itemType;
            while (type.isRecord()) {
                all = addStarts(leaf, List.copyOf(wrappers), type, all, reached);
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

    /** A record is checked for the groups of those around it, and for its own. Returns them all. */
    private List<List<Class<?>>> addStarts(
            Node node, List<RecordShape> wrappers, Class<?> record, List<List<Class<?>>> outer, boolean cascaded) {
        List<List<Class<?>>> all = new ArrayList<>(outer);
        List<Class<?>> own = groupsOf(record);
        if (!own.isEmpty() && !all.contains(own)) {
            all.add(own);
        }
        KotlinConstraints kotlin = KotlinConstraints.of(record);
        for (List<Class<?>> each : all) {
            if (!(cascaded && outer.contains(each)) && validators.isConstrained(record)) {
                starts.add(new Start(node, wrappers, null, each));
            }
            if (kotlin != null) {
                starts.add(new Start(node, wrappers, kotlin, each));
            }
        }
        return all;
    }

    /** A mistake in a nested record's own groups is only logged, since applications that have one start and work. */
    public void tolerateInNestedGroups(Group root, Object defaults) {
        for (Start start :
                starts.stream().filter(each -> !each.groups().equals(groups)).toList()) {
            List<Finding> findings = new ArrayList<>();
            try {
                validators.use(Locale.ENGLISH, validator -> check(start, defaults, validator, findings));
            } catch (RuntimeException failure) {
                starts.remove(start);
                LOG.log(
                        System.Logger.Level.WARNING,
                        unusable(root, failure).getMessage() + " The groups " + start.groups() + " are not checked.");
            }
            for (Finding finding : findings) {
                Object value = finding.node().valueIn(defaults);
                badDefaults.add(new BadDefault(finding.node(), value, finding.constraint()));
                LOG.log(
                        System.Logger.Level.WARNING,
                        finding.badDefault(value).getMessage() + " Only other values are held to that constraint.");
            }
        }
    }

    public boolean isEmpty() {
        return starts.isEmpty();
    }

    /** Returns the findings in the order of their components. Throws what a custom validator throws. */
    public List<Finding> check(Object root, Locale locale) {
        List<Finding> findings = new ArrayList<>(0);
        if (!starts.isEmpty()) {
            validators.use(locale, validator -> starts.forEach(start -> check(start, root, validator, findings)));
        }
        if (!badDefaults.isEmpty()) {
            findings.removeIf(finding -> badDefaults.contains(
                    new BadDefault(finding.node(), finding.node().valueIn(root), finding.constraint())));
        }
        if (findings.size() > 1) {
            // A constraint can be in the groups of two records.
            Set<Finding> seen = new HashSet<>();
            findings.removeIf(finding -> !seen.add(finding));
            findings.sort(Comparator.comparingInt((Finding finding) -> finding.node().firstLeaf)
                    .thenComparing(Finding::message)
                    .thenComparing(finding -> String.valueOf(finding.item())));
        }
        return findings;
    }

    private void check(Start start, Object root, Validator validator, List<Finding> findings) {
        Object value = start.node().valueIn(root);
        Class<?>[] groups = start.groups().toArray(Class<?>[]::new);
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
    public void checkDeclaration(Group root, Leaf leaf) {
        if (starts.isEmpty()) {
            return;
        }
        Optional<? extends ConstraintViolation<?>> broken;
        try {
            broken = validators
                    .get()
                    .validateValue(root.shape.type(), leaf.name(), leaf.defaultValue(), groups.toArray(Class<?>[]::new))
                    .stream()
                    .findFirst();
        } catch (ConstraintDeclarationException e) {
            throw unusable(root, e);
        } catch (ValidationException e) {
            if (leaf.declaresDefault()) {
                throw unusable(root, e);
            }
            return; // A custom validator need not cope with a null that no path gives it.
        }
        if (leaf.declaresDefault() && broken.isPresent()) {
            throw new Finding(
                            leaf,
                            null,
                            false,
                            broken.get().getMessage(),
                            broken.get().getConstraintDescriptor())
                    .badDefault(leaf.defaultValue());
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
