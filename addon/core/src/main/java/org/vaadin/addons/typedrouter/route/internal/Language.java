package org.vaadin.addons.typedrouter.route.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/**
 * One language of the URLs. Its words are decoded text.
 *
 * @param translations by the segment of a pattern
 * @param originals the same, the other way round
 */
public record Language(Locale locale, String prefix, Map<String, String> translations, Map<String, String> originals) {

    public static Language of(Locale locale, Map<String, String> translations) {
        if (locale.toLanguageTag().startsWith("und")) {
            throw new DeclarationException(
                    "The locale \"" + locale + "\" has no language tag. Make it with Locale.forLanguageTag.");
        }
        Map<String, String> originals = new HashMap<>();
        new TreeMap<>(translations).forEach((segment, word) -> {
            requireSegment(segment, locale);
            requireSegment(word, locale);
            String twin = originals.put(word, segment);
            if (twin != null) {
                throw new DeclarationException("In " + locale.toLanguageTag() + ", both \"" + twin + "\" and \""
                        + segment + "\" are \"" + word + "\". Give each segment a translation of its own.");
            }
        });
        return new Language(
                locale,
                locale.toLanguageTag().toLowerCase(Locale.ROOT),
                Map.copyOf(translations),
                Map.copyOf(originals));
    }

    private static void requireSegment(String text, Locale locale) {
        if (text.isBlank() || PathText.refusedByServers("/" + PathText.encodeStatic(text))) {
            throw new DeclarationException(
                    "In " + locale.toLanguageTag() + ", \"" + text
                            + "\" is not one segment of a path. Translate each segment by itself, as plain text with no slash.");
        }
    }
}
