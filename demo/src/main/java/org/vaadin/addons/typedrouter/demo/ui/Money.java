package org.vaadin.addons.typedrouter.demo.ui;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;

/** The currencies that prices can be shown in, at made-up rates. */
public enum Money {
    EUR(100),
    USD(110),
    GBP(85);

    private final int centsPerEuro;

    Money(int centsPerEuro) {
        this.centsPerEuro = centsPerEuro;
    }

    /** Converts and formats an amount in euros. */
    public String format(BigDecimal euros, Locale locale) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(Currency.getInstance(name()));
        return format.format(euros.multiply(BigDecimal.valueOf(centsPerEuro, 2)));
    }
}
