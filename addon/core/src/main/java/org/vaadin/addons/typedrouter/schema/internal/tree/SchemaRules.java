package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.internal.scalar.EnumScalar;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalar;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalars;

/**
 * The rules of a record that the annotation processor checks too. Each throws {@link DeclarationException}. The processor has no
 * Vaadin on its class path, so nothing here may name a type of Vaadin's.
 */
public final class SchemaRules {

    /** The keys of one record, each of which can have one component. */
    public static final class Keys {
        private final Map<String, String> components = new HashMap<>();

        public void claim(String key, String where) {
            if (key.isEmpty()) {
                throw new DeclarationException(where + ": an alias is empty. Remove it from @UrlKey.");
            }
            String other = components.put(key, where);
            if (other != null) {
                throw new DeclarationException(
                        "%s: the key \"%s\" is already used by %s. Rename one with @UrlKey, or put @UrlPrefix on a nested record."
                                .formatted(where, key, other));
            }
        }
    }

    private SchemaRules() {}

    public static String keyOf(String component, @Nullable UrlKey named) {
        return named == null || named.value().isEmpty() ? component : named.value();
    }

    /** Returns the key that says "no value" where absence would mean the default. */
    public static String noValueKey(String key) {
        return "no-" + key;
    }

    /** Checks a default of the type with this name, if that is built in. */
    public static void checkDefault(
            String where, UrlDefault declared, @Nullable Character separator, boolean isCollection, String typeName) {
        Scalar scalar = Scalars.builtIn(typeName);
        if (scalar != null) {
            readDefault(where, declared.value(), separator, isCollection, scalar);
        }
    }

    /** Checks a default of an enum that has these constants. */
    public static void checkDefault(
            String where,
            UrlDefault declared,
            @Nullable Character separator,
            boolean isCollection,
            String enumName,
            List<String> constants) {
        Map<String, Object> byName = new LinkedHashMap<>();
        constants.forEach(name -> byName.put(name, name));
        readDefault(where, declared.value(), separator, isCollection, new EnumScalar(enumName, byName, where));
    }

    /** Returns the items of a default. */
    static List<Object> readDefault(
            String where, String[] texts, @Nullable Character separator, boolean isCollection, Scalar scalar) {
        if (texts.length > 1 && !isCollection) {
            throw new DeclarationException(
                    where + ": @UrlDefault has several values. Give one, or make the component a List or Set.");
        }
        List<Object> items = new ArrayList<>();
        for (String declared : texts) {
            for (String text : separator == null ? List.of(declared) : ListText.split(declared, separator)) {
                Object item = scalar.read(text);
                if (item == null) {
                    throw new DeclarationException("%s: the default \"%s\" cannot be read: %s. Correct the @UrlDefault."
                            .formatted(where, text, scalar.complaint(text, Locale.ENGLISH)));
                }
                items.add(item);
            }
        }
        return items;
    }

    public static DeclarationException resetsNothing(
            String where, String name, String record, List<String> components) {
        return new DeclarationException(
                "%s: @UrlResets names \"%s\", which is no other component of %s. Use a component's name, not its key: %s."
                        .formatted(where, name, record, String.join(", ", components)));
    }

    public static String canBeMadeNull(String where, String key) {
        return "%s has a default, but anyone can make it null with ?%s. Add @NotNull or @NullMarked to refuse that, or @Nullable if the code expects it."
                .formatted(where, noValueKey(key));
    }
}
