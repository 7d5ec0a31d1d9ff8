package org.vaadin.addons.typedrouter.schema.internal.validation;

import jakarta.validation.Configuration;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A validator that is made on first use and gives its messages in the caller's locale. */
public final class Validators {
    // Locales come from browsers, so a validator for each would be a cache without a bound.
    private static final ThreadLocal<Locale> LOCALE = new ThreadLocal<>();
    private static final Pattern INCLUSIVE = Pattern.compile("\\$\\{inclusive == true \\? '([^']*)' : '([^']*)'}");

    private final Supplier<Validator> source;
    private final boolean supplied;
    private volatile @Nullable Validator validator;

    private Validators(Supplier<Validator> source, boolean supplied) {
        this.source = source;
        this.supplied = supplied;
    }

    /** Uses the provider on the class path. */
    public static Validators standard() {
        return new Validators(() -> localized(standardFactory()), false);
    }

    /** Uses the app's validator. */
    public static Validators of(Validator validator) {
        return validator instanceof ValidatorFactory factory
                ? ofFactory(factory)
                : new Validators(() -> validator, true);
    }

    /** Uses the app's factory. */
    public static Validators ofFactory(ValidatorFactory factory) {
        return new Validators(() -> localized(factory), true);
    }

    /** An app's own validator may know constraints from XML or code; the standard one must not start without need. */
    boolean isConstrained(Class<?> type) {
        return supplied ? get().getConstraintsForClass(type).isBeanConstrained() : ConstraintScan.finds(type);
    }

    /** Has the validator give its messages in a locale. */
    void use(Locale locale, Consumer<Validator> work) {
        Locale outer = LOCALE.get();
        LOCALE.set(locale);
        try {
            work.accept(get());
        } finally {
            LOCALE.set(outer);
        }
    }

    Validator get() {
        Validator result = validator;
        if (result == null) {
            synchronized (this) {
                result = validator;
                if (result == null) {
                    result = source.get();
                    validator = result;
                }
            }
        }
        return result;
    }

    private static ValidatorFactory standardFactory() {
        try {
            return Validation.buildDefaultValidatorFactory();
        } catch (ValidationException | NoClassDefFoundError failure) {
            // Hibernate Validator does not start without an expression language, unless given this interpolator.
            Configuration<?> configuration = Validation.byDefaultProvider().configure();
            try {
                MessageInterpolator plain = Class.forName(
                                "org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator",
                                true,
                                configuration.getClass().getClassLoader())
                        .asSubclass(MessageInterpolator.class)
                        .getConstructor()
                        .newInstance();
                return configuration
                        .messageInterpolator(new WithoutExpressions(plain))
                        .buildValidatorFactory();
            } catch (ReflectiveOperationException e) {
                failure.addSuppressed(e);
                throw failure;
            }
        }
    }

    private static Validator localized(ValidatorFactory factory) {
        return factory.usingContext()
                .messageInterpolator(new InCallersLocale(factory.getMessageInterpolator()))
                .getValidator();
    }

    private record InCallersLocale(MessageInterpolator delegate) implements MessageInterpolator {
        @Override
        public String interpolate(String template, Context context) {
            return interpolate(template, context, Objects.requireNonNullElse(LOCALE.get(), Locale.getDefault()));
        }

        @Override
        public String interpolate(String template, Context context, Locale locale) {
            return delegate.interpolate(template, context, locale);
        }
    }

    /** Fills in the one expression that the standard messages use, in those of DecimalMin and DecimalMax. */
    private record WithoutExpressions(MessageInterpolator delegate) implements MessageInterpolator {
        @Override
        public String interpolate(String template, Context context) {
            return interpolate(template, context, Locale.getDefault());
        }

        @Override
        public String interpolate(String template, Context context, Locale locale) {
            Object inclusive = context.getConstraintDescriptor().getAttributes().get("inclusive");
            return INCLUSIVE
                    .matcher(delegate.interpolate(template, context, locale))
                    .replaceAll(inclusive instanceof Boolean yes && yes ? "$1" : "$2");
        }
    }
}
