package docs;

import java.util.Currency;
import java.util.Locale;
import org.vaadin.addons.typedrouter.schema.UrlCodec;

class CurrencyCodec implements UrlCodec<Currency> {
    @Override
    public Class<Currency> type() {
        return Currency.class;
    }

    @Override
    public Currency parse(String text) {
        return Currency.getInstance(text.toUpperCase(Locale.ROOT));
    }

    @Override
    public String format(Currency value) {
        return value.getCurrencyCode();
    }

    @Override
    public String expected(Locale locale) {
        return "a currency code such as EUR";
    }
}
