package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** An enum, written in lower kebab case and read in any case and punctuation. */
public final class EnumScalar implements Scalar {
    private final Map<Object, String> texts = new LinkedHashMap<>();
    private final Map<String, Object> exact = new HashMap<>();
    private final Map<String, Object> loose = new HashMap<>();

    public EnumScalar(Class<?> type, String where) {
        this(type.getSimpleName(), constantsOf(type), where);
    }

    public EnumScalar(String typeName, Map<String, Object> constants, String where) {
        Set<String> ambiguous = new HashSet<>();
        Map<String, String> names = new HashMap<>();
        for (Map.Entry<String, Object> each : constants.entrySet()) {
            String name = each.getKey();
            Object constant = each.getValue();
            String text = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", "-").toLowerCase(Locale.ROOT);
            exact.put(text, constant);
            String other = names.put(text, name);
            if (other != null) {
                throw new DeclarationException(
                        "%s: the constants %s and %s of %s are both written \"%s\". Rename one, or choose a codec with @UrlFormat."
                                .formatted(where, other, name, typeName, text));
            }
            texts.put(constant, text);
            if (loose.put(fold(text), constant) != null) {
                ambiguous.add(fold(text));
            }
        }
        loose.keySet().removeAll(ambiguous);
        loose.remove("");
    }

    private static Map<String, Object> constantsOf(Class<?> type) {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(((Enum<?>) constant).name(), constant);
        }
        return constants;
    }

    private static String fold(String text) {
        return Padding.plain(text)
                .replace("-", "")
                .replace("_", "")
                .replace(" ", "")
                .toLowerCase(Locale.ROOT);
    }

    @Override
    public @Nullable Object read(String text) {
        Object constant = exact.get(text);
        if (constant != null) {
            return constant;
        }
        String bare =
                Padding.plain(Padding.strip(text)).toLowerCase(Locale.ROOT).replace('_', '-');
        constant = exact.get(bare);
        // "-price" is a common way to ask for descending order, so it must not pass for "price".
        return constant != null || bare.startsWith("-") || bare.endsWith("-") ? constant : loose.get(fold(bare));
    }

    @Override
    public String write(Object value) {
        return Objects.requireNonNull(texts.get(value));
    }

    @Override
    public String complaint(String text, Locale locale) {
        return Messages.get("expected", locale, Messages.get("type.enum", locale, String.join(", ", texts.values())));
    }

    @Override
    public Comma comma() {
        return Comma.SEPARATOR;
    }
}
