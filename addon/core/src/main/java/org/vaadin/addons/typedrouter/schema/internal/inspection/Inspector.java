package org.vaadin.addons.typedrouter.schema.internal.inspection;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlFormat;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlPrefix;
import org.vaadin.addons.typedrouter.schema.UrlSeparator;
import org.vaadin.addons.typedrouter.schema.UrlStored;
import org.vaadin.addons.typedrouter.schema.internal.reflection.ComponentAnnotations;
import org.vaadin.addons.typedrouter.schema.internal.reflection.RecordShape;
import org.vaadin.addons.typedrouter.schema.internal.scalar.CodecScalar;
import org.vaadin.addons.typedrouter.schema.internal.scalar.EnumScalar;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalar;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalars;
import org.vaadin.addons.typedrouter.schema.internal.scalar.WrapperScalar;
import org.vaadin.addons.typedrouter.schema.internal.tree.Group;
import org.vaadin.addons.typedrouter.schema.internal.tree.KotlinDefaults;
import org.vaadin.addons.typedrouter.schema.internal.tree.Leaf;
import org.vaadin.addons.typedrouter.schema.internal.tree.Node;

/** Reads a record's declaration into a tree, and refuses what cannot be kept in a URL. */
public final class Inspector {
    private final Environment environment;
    private int leafCount;

    private Inspector(Environment environment) {
        this.environment = environment;
    }

    public static Group inspect(Class<?> type, Environment environment) {
        if (!type.isRecord()) {
            throw new DeclarationException(type.getName()
                    + " is not a record. Declare it as a record with one component for each value in the URL.");
        }
        Group root = new Group(null, null, 0, type);
        new Inspector(environment).fill(root, "");
        return root;
    }

    public static Group singleKey(
            Class<?> record, String key, Class<?> type, @Nullable String defaultText, Environment environment) {
        if (key.isEmpty()) {
            throw new DeclarationException("A search key cannot be empty. Give it a name.");
        }
        String where = "The search key " + key;
        Scalar scalar = new Inspector(environment).scalar(type, where, new HashSet<>());
        if (scalar == null) {
            throw new DeclarationException(
                    where + " cannot hold a " + type.getName()
                            + ". A key with no record holds one value: use a built-in type or one with a codec, or declare a search record.");
        }
        Group root = new Group(null, null, 0, record);
        root.children.add(new Leaf(root, where, key, type, scalar, defaultText));
        return root;
    }

    private void fill(Group group, String prefix) {
        for (RecordComponent component : group.shape.type().getRecordComponents()) {
            group.children.add(node(group, component, prefix));
        }
        KotlinDefaults.adopt(group);
    }

    private Node node(Group parent, RecordComponent component, String prefix) {
        String where = parent.where() + "." + component.getName();
        Class<?> type = component.getType();
        UrlFormat format = ComponentAnnotations.find(component, UrlFormat.class);
        UrlCodec<?> codec = format == null ? null : codec(format, where);
        Leaf.Kind kind = codec != null && codec.type() == type ? Leaf.Kind.PLAIN : kind(type);
        Class<?> itemType = kind == Leaf.Kind.PLAIN ? type : itemType(component, where);
        Scalar scalar = codec != null ? checked(codec, itemType, where) : scalar(itemType, where, new HashSet<>());

        boolean prefixed = ComponentAnnotations.has(component, UrlPrefix.class);
        if (type.isRecord() && codec == null && (scalar == null || (prefixed && scalar instanceof WrapperScalar))) {
            return nested(parent, component, prefix, where);
        }
        if (scalar == null) {
            throw unsupported(component, where);
        }
        if (prefixed) {
            throw new DeclarationException(
                    where + ": @UrlPrefix is for a nested record. Name a single key with @UrlKey.");
        }
        UrlSeparator separator = ComponentAnnotations.find(component, UrlSeparator.class);
        if (separator != null && kind != Leaf.Kind.LIST && kind != Leaf.Kind.SET) {
            throw new DeclarationException(where + ": @UrlSeparator is for a List or Set. Remove it.");
        }
        if (separator != null && (separator.value() == '\\' || Character.isSurrogate(separator.value()))) {
            throw new DeclarationException(
                    where + ": this character cannot separate items. Choose another, such as a comma.");
        }
        return new Leaf(parent, component, leafCount++, prefix, kind, itemType, scalar);
    }

    private Group nested(Group parent, RecordComponent component, String prefix, String where) {
        for (Class<? extends Annotation> misplaced :
                List.of(UrlKey.class, UrlDefault.class, UrlSeparator.class, UrlStored.class)) {
            if (ComponentAnnotations.has(component, misplaced)) {
                throw new DeclarationException(
                        "%s: @%s does not apply to a nested record. Put it on a component of %s; use @UrlPrefix to tell keys apart, or @UrlFormat to keep the record in one key."
                                .formatted(
                                        where,
                                        misplaced.getSimpleName(),
                                        component.getType().getSimpleName()));
            }
        }
        for (Group outer = parent; outer != null; outer = outer.parent) {
            if (outer.shape.type() == component.getType()) {
                throw new DeclarationException(
                        where
                                + ": a record that contains itself has no fixed set of keys. Keep it in one key with @UrlFormat.");
            }
        }
        Group group = new Group(parent, component, leafCount, component.getType());
        UrlPrefix own = ComponentAnnotations.find(component, UrlPrefix.class);
        fill(group, own == null ? prefix : prefix + own.value());
        return group;
    }

    private Leaf.Kind kind(Class<?> type) {
        if (environment.codecs().containsKey(type)) {
            return Leaf.Kind.PLAIN;
        }
        return type == Optional.class
                ? Leaf.Kind.OPTIONAL
                : type == List.class ? Leaf.Kind.LIST : type == Set.class ? Leaf.Kind.SET : Leaf.Kind.PLAIN;
    }

    private static Class<?> itemType(RecordComponent component, String where) {
        if (component.getGenericType() instanceof ParameterizedType container) {
            Type item = container.getActualTypeArguments()[0];
            if ((item instanceof ParameterizedType generic ? generic.getRawType() : item) instanceof Class<?> type) {
                return type;
            }
        }
        throw new DeclarationException("%s: the items of %s have no definite type. Name it, as in List<String>."
                .formatted(where, component.getGenericType().getTypeName()));
    }

    private @Nullable Scalar scalar(Class<?> type, String where, Set<Class<?>> wrappers) {
        UrlCodec<?> registered = environment.codecs().get(Scalars.boxed(type));
        if (registered != null) {
            return new CodecScalar<>(registered);
        }
        UrlFormat format = type.getAnnotation(UrlFormat.class);
        if (format != null) {
            return checked(codec(format, where), type, where);
        }
        if (type.isEnum()) {
            return new EnumScalar(type, where);
        }
        return type.isRecord() ? wrapper(type, where, wrappers) : Scalars.builtIn(type);
    }

    /** A record of one value is a wrapper, unless that value declares a key or a default of its own. */
    private @Nullable Scalar wrapper(Class<?> type, String where, Set<Class<?>> wrappers) {
        RecordComponent[] components = type.getRecordComponents();
        if (components.length != 1 || !wrappers.add(type)) {
            return null;
        }
        RecordComponent only = components[0];
        if (ComponentAnnotations.has(only, UrlKey.class)
                || ComponentAnnotations.has(only, UrlDefault.class)
                || kind(only.getType()) != Leaf.Kind.PLAIN) {
            return null;
        }
        UrlFormat format = ComponentAnnotations.find(only, UrlFormat.class);
        Scalar inner = format == null
                ? scalar(only.getType(), where, wrappers)
                : checked(codec(format, where), only.getType(), where);
        return inner == null ? null : new WrapperScalar(new RecordShape(type), inner);
    }

    private UrlCodec<?> codec(UrlFormat format, String where) {
        for (UrlCodec<?> registered : environment.codecs().values()) {
            if (format.value().isInstance(registered)) {
                return registered;
            }
        }
        try {
            Constructor<? extends UrlCodec<?>> constructor = format.value().getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new DeclarationException(
                    "%s: the codec %s cannot be made. Give it a constructor without parameters that does not throw, or register an instance with SchemaSettings.withCodec."
                            .formatted(where, format.value().getName()),
                    e);
        }
    }

    private static Scalar checked(UrlCodec<?> codec, Class<?> type, String where) {
        if (Scalars.boxed(codec.type()) != Scalars.boxed(type)) {
            throw new DeclarationException(
                    "%s: the codec %s converts %s, not %s. Name a codec of that type in @UrlFormat."
                            .formatted(
                                    where,
                                    codec.getClass().getSimpleName(),
                                    codec.type().getSimpleName(),
                                    type.getSimpleName()));
        }
        return new CodecScalar<>(codec);
    }

    private static DeclarationException unsupported(RecordComponent component, String where) {
        return new DeclarationException(
                "%s: the type %s is not supported. Use a built-in type, or write a UrlCodec and choose it with @UrlFormat or SchemaSettings.withCodec."
                        .formatted(where, component.getGenericType().getTypeName()));
    }
}
