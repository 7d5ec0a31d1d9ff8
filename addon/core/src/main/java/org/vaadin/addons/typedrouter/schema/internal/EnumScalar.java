package org.vaadin.addons.typedrouter.schema.internal;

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
final class EnumScalar implements Scalar {
    private final Map<Object, String> texts = new LinkedHashMap<>();
    private final Map<String, Object> exact = new HashMap<>();
    private final Map<String, Object> loose = new HashMap<>();

    EnumScalar(Class<?> type, String where) {
        Set<String> ambiguous = new HashSet<>();
        for (Object constant : type.getEnumConstants()) {
            String name = ((Enum<?>) constant).name();
            String text = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", "-").toLowerCase(Locale.ROOT);
            Object other = exact.put(text, constant);
            if (other != null) {
                throw new DeclarationException(
                        "%s: the constants %s and %s of %s are both written \"%s\". Rename one, or choose a codec with @UrlFormat."
                                .formatted(where, ((Enum<?>) other).name(), name, type.getSimpleName(), text));
            }
            texts.put(constant, text);
            if (loose.put(fold(text), constant) != null) {
                ambiguous.add(fold(text));
            }
        }
        loose.keySet().removeAll(ambiguous);
        loose.remove("");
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
