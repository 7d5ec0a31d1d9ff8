package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.math.BigDecimal;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** An amount in the URL's currency. Any component can read the URL, however deep it sits. */
public class Price extends Span implements LocaleChangeObserver {

    private final SearchParam<Money> currency =
            SearchState.of(this, Preferences.class).param(Preferences::currency);
    private final BigDecimal euros;

    public Price(BigDecimal euros) {
        this.euros = euros;
        currency.subscribe(now -> setText(now.format(euros, getLocale())));
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        setText(currency.get().format(euros, event.getLocale()));
    }
}
