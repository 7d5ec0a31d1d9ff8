package org.vaadin.addons.typedrouter.schema.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.scalar.CodecScalar;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalar;
import org.vaadin.addons.typedrouter.schema.internal.scalar.WrapperScalar;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;

/**
 * What a URL can rely on about one value of a record, for the test kit's contract.
 *
 * @param type the simple name of one item's type, and of its codec if it has one
 * @param defaults the items of the default, as a URL spells them
 * @param constants all values of an enum, as a URL spells them
 * @param spelling gives the text that a value is written as, or null for a text that is no value of the type
 */
public record ValueFacts(
        String key,
        String type,
        boolean isCollection,
        @Nullable Character separator,
        List<String> defaults,
        boolean keepsDefault,
        List<String> constants,
        Function<String, @Nullable String> spelling) {

    public static List<ValueFacts> ofSearch(SearchSchema<?> schema) {
        return Bridge.get().model(schema).leaves.stream()
                .map(leaf -> of(leaf, leaf.defaultValue()))
                .toList();
    }

    public static List<ValueFacts> ofPath(PathRecord<?> record) {
        return record.leaves().stream()
                .map(leaf -> of(leaf, leaf.declaresDefault() ? leaf.defaultValue() : null))
                .toList();
    }

    private static ValueFacts of(Leaf leaf, @Nullable Object defaultValue) {
        Scalar scalar = leaf.scalar;
        Class<?> type = leaf.itemType;
        while (scalar instanceof WrapperScalar wrapper) {
            scalar = wrapper.inner();
            type = type.getRecordComponents()[0].getType();
        }
        String codec = scalar instanceof CodecScalar<?> own
                ? "/" + own.codec().getClass().getSimpleName()
                : "";
        return new ValueFacts(
                leaf.key,
                type.getSimpleName() + codec,
                leaf.isCollection(),
                leaf.separator,
                leaf.items(defaultValue).stream().map(leaf::describeItem).toList(),
                leaf.keepDefault,
                type.isEnum()
                        ? Stream.of(type.getEnumConstants()).map(scalar::write).toList()
                        : List.of(),
                text -> Optional.ofNullable(leaf.scalar.read(text))
                        .map(leaf::describeItem)
                        .orElse(null));
    }
}
