package org.vaadin.addons.typedrouter.demo.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.util.Locale;
import org.vaadin.addons.typedrouter.demo.ui.Languages;

/** Switches between English and Finnish. The address and all links follow the UI's locale, and the page stays. */
class LanguageButton extends Button implements LocaleChangeObserver {

    LanguageButton() {
        setId("language");
        addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        addClickListener(click -> UI.getCurrent().setLocale(other(getLocale())));
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        Locale other = other(event.getLocale());
        setText(getTranslation(other, "language"));
        getElement().setAttribute("lang", other.toLanguageTag());
    }

    private static Locale other(Locale locale) {
        return locale.equals(Languages.FINNISH) ? Locale.ENGLISH : Languages.FINNISH;
    }
}
