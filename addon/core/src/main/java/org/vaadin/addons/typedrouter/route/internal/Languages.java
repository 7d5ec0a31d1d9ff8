package org.vaadin.addons.typedrouter.route.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/**
 * {@link LocalePrefixes} as the router reads them.
 *
 * @param all the default first
 */
public record Languages(List<Language> all) implements LocalePrefixes {

    @Override
    public LocalePrefixes add(Locale locale, Map<String, String> segments) {
        Language language = Language.of(locale, segments);
        if (withPrefix(language.prefix()) != null) {
            throw new DeclarationException(
                    "The language " + language.prefix() + " is there twice. Add each once, and not the default.");
        }
        return new Languages(Stream.concat(all.stream(), Stream.of(language)).toList());
    }

    Language byDefault() {
        return all.get(0);
    }

    @Nullable
    Language withPrefix(String prefix) {
        return all.stream()
                .filter(each -> each.prefix().equals(prefix))
                .findFirst()
                .orElse(null);
    }

    /** Returns the language that serves a locale: its own, the first of another region, or else the default. */
    Language nearest(Locale locale) {
        Language nearest = null;
        for (Language each : all) {
            if (each.locale().equals(locale)) {
                return each;
            }
            if (nearest == null && each.locale().getLanguage().equals(locale.getLanguage())) {
                nearest = each;
            }
        }
        return nearest == null ? byDefault() : nearest;
    }
}
