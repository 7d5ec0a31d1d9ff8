package org.vaadin.addons.typedrouter.schema.internal.search;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** Where the values are that a URL has only a token for. A value is the texts of its items. */
@FunctionalInterface
public interface Tokens {

    Tokens NONE = token -> null;

    /** How the key of a token starts. */
    String PREFIX = "stored-";

    /** Returns null if the token is unknown or cannot be read now. */
    @Nullable
    List<String> read(String token);

    /** Returns a token for a value, or throws an {@link IllegalArgumentException} whose message is for the user. */
    default String make(List<String> items, Locale locale) {
        throw new IllegalArgumentException(Messages.get("token.notByLink", locale));
    }

    /** Returns one that makes no token. */
    default Tokens readOnly() {
        return token -> read(token);
    }
}
