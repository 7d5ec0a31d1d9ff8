package org.vaadin.addons.typedrouter.demo.playground;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

/** A search record with one value of many kinds. */
@MinAtMostMax
public record Sample(
        @UrlKey("q") @NotNull @Size(max = 100) @UrlDefault("")
        String text,

        @Min(1) @UrlDefault("1") int page,
        @NotNull @UrlDefault("name") Order sort,
        boolean inStock,
        List<String> tag,
        Set<@Positive Integer> size,
        @PositiveOrZero @Nullable BigDecimal min,
        @PositiveOrZero @Nullable BigDecimal max,
        @Nullable LocalDate from,
        @Nullable OffsetDateTime at,
        @Nullable UUID id) {

    /** In the URL: {@code name}, {@code price} and {@code top-rated}. */
    public enum Order {
        NAME,
        PRICE,
        TOP_RATED
    }
}
