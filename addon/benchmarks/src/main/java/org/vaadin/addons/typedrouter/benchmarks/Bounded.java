package org.vaadin.addons.typedrouter.benchmarks;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What the rule about two values reads. */
public interface Bounded {
    @Nullable
    BigDecimal min();

    @Nullable
    BigDecimal max();
}
