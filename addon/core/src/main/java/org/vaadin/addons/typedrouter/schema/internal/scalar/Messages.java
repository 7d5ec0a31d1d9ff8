package org.vaadin.addons.typedrouter.schema.internal.scalar;

import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;

/** The add-on's own messages, which apps translate by adding to the bundle. */
public final class Messages {
    private static final String BUNDLE = "org.vaadin.addons.typedrouter.schema.messages";

    private Messages() {}

    public static String get(String key, Locale locale) {
        ClassLoader own = Messages.class.getClassLoader();
        ClassLoader app = Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), own);
        try {
            ResourceBundle bundle = ResourceBundle.getBundle(BUNDLE, locale, app);
            // With no translation for the locale, the JDK falls back to the server's language.
            if (bundle.getLocale().getLanguage().equals(locale.getLanguage())) {
                return bundle.getString(key);
            }
            return ResourceBundle.getBundle(BUNDLE, Locale.ROOT, app).getString(key);
        } catch (MissingResourceException e) {
            return ResourceBundle.getBundle(BUNDLE, Locale.ROOT, own).getString(key);
        }
    }

    public static String get(String key, Locale locale, Object argument) {
        return get(key, locale).replace("{0}", argument.toString());
    }

    /** What to tell a user whose value a record's constructor refused. Other exceptions are not written for users. */
    public static String refusal(RuntimeException e, Locale locale) {
        String message = e instanceof IllegalArgumentException ? e.getMessage() : null;
        return message == null || message.isBlank() ? get("invalid", locale) : message;
    }
}
