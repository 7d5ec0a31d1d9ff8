package org.vaadin.addons.typedrouter.demo.ui;

import java.math.BigDecimal;
import java.util.Locale;

/** The currencies that prices can be shown in, at made-up rates. */
public enum Money {
    EUR("€", 100),
    USD("$", 110),
    GBP("£", 85);

    private final String sign;
    private final int centsPerEuro;

    Money(String sign, int centsPerEuro) {
        this.sign = sign;
        this.centsPerEuro = centsPerEuro;
    }

    /** Converts and formats an amount in euros. */
    public String format(BigDecimal euros) {
        return String.format(Locale.ENGLISH, "%s%,.2f", sign, euros.multiply(BigDecimal.valueOf(centsPerEuro, 2)));
    }
}
