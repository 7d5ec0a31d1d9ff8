package org.vaadin.addons.typedrouter.demo.playground;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A constraint on two values. It blames {@code max}, so only that one falls back to its default. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = MinAtMostMax.Check.class)
public @interface MinAtMostMax {

    String message() default "{minAtMostMax}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<MinAtMostMax, Sample> {

        @Override
        public boolean isValid(Sample sample, ConstraintValidatorContext context) {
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
}
