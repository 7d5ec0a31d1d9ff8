package org.vaadin.addons.typedrouter.route.internal;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.i18n.I18NProvider;
import java.util.Objects;

/** Asks the application's {@link I18NProvider} for texts in the current UI's locale. */
public final class Translations {

    private Translations() {}

    public static String of(String key) {
        UI ui = UI.getCurrent();
        I18NProvider provider = ui == null || ui.getSession() == null
                ? null
                : Instantiator.get(ui).getI18NProvider();
        return ui == null || provider == null
                ? key
                : Objects.requireNonNullElse(provider.getTranslation(key, ui.getLocale()), key);
    }
}
