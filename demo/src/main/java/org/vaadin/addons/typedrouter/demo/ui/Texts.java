package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.server.VaadinService;
import java.util.Locale;

/** The shop's words in its languages. The product pages are translated; their texts are in {@code vaadin-i18n}. */
public final class Texts {

    public static final Locale FINNISH = Locale.forLanguageTag("fi");

    private Texts() {}

    public static String text(String key, Locale locale, Object... values) {
        return VaadinService.getCurrent().getInstantiator().getI18NProvider().getTranslation(key, locale, values);
    }

    /** Gives a component a text that follows the UI's locale. */
    public static <C extends HasComponents> C translated(String key, C component) {
        component.removeAll();
        component.add(new Word(key));
        return component;
    }

    private static final class Word extends Span implements LocaleChangeObserver {

        private final String key;

        Word(String key) {
            this.key = key;
        }

        @Override
        public void localeChange(LocaleChangeEvent event) {
            setText(getTranslation(event.getLocale(), key));
        }
    }
}
