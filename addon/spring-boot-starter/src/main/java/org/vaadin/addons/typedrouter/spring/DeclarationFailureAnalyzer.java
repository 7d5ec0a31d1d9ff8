package org.vaadin.addons.typedrouter.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** Shows a mistake in a declaration in place of the stack traces of all that wrapped it. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class DeclarationFailureAnalyzer implements FailureAnalyzer {

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        return Causes.find(failure, DeclarationException.class)
                .map(mistake -> new FailureAnalysis(
                        "A typed route or a URL record is declared wrongly:%n%n    %s".formatted(mistake.getMessage()),
                        "Correct the declaration named above. Start with --debug to see the stack trace.",
                        mistake))
                .orElse(null);
    }
}
