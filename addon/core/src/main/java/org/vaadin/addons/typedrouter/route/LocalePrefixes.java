package org.vaadin.addons.typedrouter.route;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vaadin.addons.typedrouter.route.internal.Language;
import org.vaadin.addons.typedrouter.route.internal.Languages;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/**
 * The languages of an application's URLs, for {@link RouteTree#locales}. Immutable. Applications do not implement this interface.
 *
 * <pre>{@code
 * LocalePrefixes.withDefault(Locale.ENGLISH).add(Locale.forLanguageTag("fi"), Map.of("products", "tuotteet"))
 * }</pre>
 *
 * <p>With these, {@code /products/7} is {@code /fi/tuotteet/7} in Finnish. A prefix is the locale's language tag in lower case.
 */
public interface LocalePrefixes {

    /** Starts with the language of the URLs that have no prefix, which are spelled as the routes are. */
    static LocalePrefixes withDefault(Locale locale) {
        return new Languages(List.of(Language.of(locale, Map.of())));
    }

    /** Adds a language whose URLs differ only in their prefix. */
    default LocalePrefixes add(Locale locale) {
        return add(locale, Map.of());
    }

    /**
     * Adds a language with words of its own.
     *
     * @param segments the translations of static segments, as plain text. Other segments, and all path values, stay as they are
     * @throws DeclarationException if the language is there already, or if two segments have one translation
     */
    LocalePrefixes add(Locale locale, Map<String, String> segments);
}
