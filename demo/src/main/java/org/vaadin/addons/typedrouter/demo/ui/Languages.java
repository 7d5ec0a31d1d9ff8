package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.server.VaadinService;
import java.util.Locale;

/** The shop's languages. */
public final class Languages {

    public static final Locale FINNISH = Locale.forLanguageTag("fi");

    private Languages() {}

    /** Returns a text where there is no component to ask, as in a title or a link preview. */
    public static String text(String key, Locale locale, Object... values) {
        return VaadinService.getCurrent().getInstantiator().getI18NProvider().getTranslation(key, locale, values);
    }
}
