package org.vaadin.addons.typedrouter.schema;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value cannot be written to the URL, or a strict schema met a bad URL. Nothing was changed. */
public class InvalidSearchException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN = 10;

    private final List<UrlViolation> violations;

    /** Reports the violations. */
    public InvalidSearchException(List<UrlViolation> violations) {
        this(violations, null);
    }

    /** Reports the violations, and the exception behind them. */
    public InvalidSearchException(List<UrlViolation> violations, @Nullable Throwable cause) {
        super(describe(violations), cause);
        this.violations = List.copyOf(violations);
    }

    /** Returns what was wrong. */
    public List<UrlViolation> violations() {
        return violations;
    }

    private static String describe(List<UrlViolation> violations) {
        String more = violations.size() > SHOWN ? "; and " + (violations.size() - SHOWN) + " more" : "";
        return violations.stream().limit(SHOWN).map(UrlViolation::toString).collect(Collectors.joining("; ", "", more));
    }
}
