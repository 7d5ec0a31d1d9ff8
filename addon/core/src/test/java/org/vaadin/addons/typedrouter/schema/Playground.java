package org.vaadin.addons.typedrouter.schema;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The record of the demo's playground. */
@Playground.MinAtMostMax
record Playground(
        @UrlKey("q") @Size(max = 100) @UrlDefault("") String text,
        @Min(1) @UrlDefault("1") int page,
        @UrlDefault("name") Sort sort,
        boolean inStock,
        List<String> tag,
        Set<@Positive Integer> size,
        @PositiveOrZero BigDecimal min,
        @PositiveOrZero BigDecimal max,
        LocalDate from,
        OffsetDateTime at,
        UUID id) {

    enum Sort {
        NAME,
        PRICE,
        TOP_RATED
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = MinAtMostMaxValidator.class)
    @interface MinAtMostMax {
        String message() default "must not be less than min";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class MinAtMostMaxValidator implements ConstraintValidator<MinAtMostMax, Playground> {
        @Override
        public boolean isValid(Playground value, ConstraintValidatorContext context) {
            if (value.min() == null || value.max() == null || value.min().compareTo(value.max()) <= 0) {
                return true;
            }
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate(context.getDefaultConstraintMessageTemplate())
                    .addPropertyNode("max")
                    .addConstraintViolation();
            return false;
        }
    }
}
