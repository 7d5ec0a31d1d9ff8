package org.vaadin.addons.typedrouter.route.internal;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.i18n.I18NProvider;
import com.vaadin.flow.server.VaadinService;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks the application's {@link I18NProvider} for texts in the locale of the current UI, or of the document that is being made. */
public final class Translations {

    private static final ThreadLocal<@Nullable Locale> DOCUMENT = new ThreadLocal<>();

    private Translations() {}

    public static String of(String key) {
        UI ui = UI.getCurrent();
        VaadinService service = DOCUMENT.get() != null
                ? VaadinService.getCurrent()
                : ui == null || ui.getSession() == null ? null : ui.getSession().getService();
        I18NProvider provider =
                service == null ? null : service.getInstantiator().getI18NProvider();
        return provider == null ? key : Objects.requireNonNullElse(provider.getTranslation(key, locale()), key);
    }

    public static Locale locale() {
        Locale document = DOCUMENT.get();
        UI ui = UI.getCurrent();
        return document != null ? document : ui == null ? Locale.getDefault() : ui.getLocale();
    }

    /** Runs code that makes the texts of a document. */
    public static <T> T inDocument(Locale locale, Supplier<T> code) {
        DOCUMENT.set(locale);
        try {
            return code.get();
        } finally {
            DOCUMENT.remove();
        }
    }

    /** Runs code that works on a UI, on the thread of a document. */
    public static void besideDocument(Runnable code) {
        Locale document = DOCUMENT.get();
        DOCUMENT.remove();
        try {
            code.run();
        } finally {
            DOCUMENT.set(document);
        }
    }
}
