package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.html.Span;
import java.math.BigDecimal;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** An amount in the URL's currency. Any component can read the URL, however deep it sits. */
public class Price extends Span {

    public Price(BigDecimal euros) {
        SearchState.of(this, Preferences.class)
                .param(Preferences::currency)
                .subscribe(currency -> setText(currency.format(euros)));
    }
}
