package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.internal.metadata.KotlinParameter;
import org.vaadin.addons.typedrouter.schema.internal.reflection.RecordShape;

/** Makes the default values of a Kotlin record's parameters those of the URL, unless a {@code @UrlDefault} says otherwise. */
public final class KotlinDefaults {

    private KotlinDefaults() {}

    public static void adopt(Group group) {
        List<KotlinParameter> parameters = KotlinParameter.allOf(group.shape.type());
        List<Node> defaulted = IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).hasDefault()
                        && !(group.children.get(i) instanceof Leaf leaf && leaf.declaresDefault()))
                .mapToObj(group.children::get)
                .toList();
        if (defaulted.isEmpty()) {
            return;
        }
        try {
            Object record = construct(group, defaulted, parameters);
            defaulted.forEach(node -> adopt(node, group.shape.get(record, node.position)));
        } catch (ReflectiveOperationException | Refusal | RuntimeException e) {
            throw new DeclarationException(
                    "%s: the default values of %s cannot be worked out, as the record cannot be made from defaults alone. Give those components a @UrlDefault."
                            .formatted(
                                    group.where(),
                                    defaulted.stream().map(Node::name).collect(Collectors.joining(", "))),
                    e);
        }
    }

    private static void adopt(Node node, @Nullable Object value) {
        if (node instanceof Leaf leaf) {
            leaf.adoptDefault(value);
        } else if (node instanceof Group group && value != null) {
            group.children.forEach(child -> adopt(child, group.shape.get(value, child.position)));
        }
    }

    /** Kotlin's own constructor takes, after the components, a bit for each one that is to get its default, and a marker. */
    private static Object construct(Group group, List<Node> defaulted, List<KotlinParameter> parameters)
            throws ReflectiveOperationException, Refusal {
        int count = group.children.size();
        int masks = (count + Integer.SIZE - 1) / Integer.SIZE;
        List<Class<?>> types = new ArrayList<>(
                List.of(RecordShape.constructorOf(group.shape.type()).getParameterTypes()));
        types.addAll(Collections.nCopies(masks, int.class));
        Constructor<?> constructor = Arrays.stream(group.shape.type().getDeclaredConstructors())
                .filter(each -> each.isSynthetic()
                        && each.getParameterCount() == types.size() + 1
                        && List.of(each.getParameterTypes())
                                .subList(0, types.size())
                                .equals(types))
                .findFirst()
                .orElseThrow();
        @Nullable Object[] arguments = new Object[types.size() + 1];
        int[] bits = new int[masks];
        for (Node child : group.children) {
            if (defaulted.contains(child)) {
                bits[child.position / Integer.SIZE] |= 1 << (child.position % Integer.SIZE);
            }
            arguments[child.position] = child instanceof Group && defaulted.contains(child)
                    ? null
                    : standIn(child, parameters.get(child.position));
        }
        for (int i = 0; i < masks; i++) {
            arguments[count + i] = bits[i];
        }
        constructor.setAccessible(true);
        return constructor.newInstance(arguments);
    }

    /** A path value has no default, but the constructor needs something for it. */
    private static @Nullable Object standIn(Node node, KotlinParameter parameter) throws Refusal {
        if (node instanceof Leaf leaf) {
            return leaf.defaultValue() != null || parameter.nullable()
                    ? leaf.defaultValue()
                    : Stream.of("1", new UUID(0, 0).toString(), "2000-01-01")
                            .flatMap(text -> Stream.ofNullable(leaf.scalar.read(text)))
                            .findFirst()
                            .orElse(leaf.itemType.isEnum() ? leaf.itemType.getEnumConstants()[0] : null);
        }
        @Nullable Object[] values = new Object[node.firstLeaf + node.leaves().size()];
        node.leaves().forEach(leaf -> values[leaf.firstLeaf] = leaf.defaultValue());
        return ((Group) node).build(values);
    }
}
