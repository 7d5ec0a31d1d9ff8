package org.vaadin.addons.typedrouter.benchmarks;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

/** The record of the demo's playground. */
@Sample.MinAtMostMax
public record Sample(
        @UrlKey("q") @BindParam("q") @NotNull @Size(max = 100) @UrlDefault("")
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
        @Nullable UUID id)
        implements Bounded {

    public enum Order {
        NAME,
        PRICE,
        TOP_RATED
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Bounds.class)
    public @interface MinAtMostMax {
        String message() default "must not be less than min";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static final class Bounds implements ConstraintValidator<MinAtMostMax, Bounded> {
        @Override
        public boolean isValid(Bounded sample, ConstraintValidatorContext context) {
            if (sample.min() == null || sample.max() == null || sample.min().compareTo(sample.max()) <= 0) {
                return true;
            }
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate(context.getDefaultConstraintMessageTemplate())
                    .addPropertyNode("max")
                    .addConstraintViolation();
            return false;
        }
    }

    /** Returns a valid record in which no component has its default. */
    static Sample random(Random random) {
        List<String> words = List.of("lamp", "desk lamp", "chair", "café", "oak", "R&D", "sale", "new");
        LocalDate day = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(365));
        return new Sample(
                words.get(random.nextInt(words.size())),
                2 + random.nextInt(200),
                random.nextBoolean() ? Order.PRICE : Order.TOP_RATED,
                true,
                List.of(words.get(random.nextInt(words.size())), words.get(random.nextInt(words.size()))),
                Set.of(30 + random.nextInt(10), 40 + random.nextInt(10)),
                BigDecimal.valueOf(random.nextInt(5000), 2),
                BigDecimal.valueOf(5000 + random.nextInt(50_000), 2),
                day,
                day.atTime(random.nextInt(24), random.nextInt(60)).atOffset(ZoneOffset.ofHours(random.nextInt(-8, 9))),
                new UUID(random.nextLong(), random.nextLong()));
    }
}
