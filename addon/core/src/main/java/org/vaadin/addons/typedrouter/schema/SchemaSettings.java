package org.vaadin.addons.typedrouter.schema;

import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.Map;
import java.util.Objects;
import org.vaadin.addons.typedrouter.schema.internal.Bridge;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;
import org.vaadin.addons.typedrouter.schema.internal.inspection.Environment;
import org.vaadin.addons.typedrouter.schema.internal.search.SearchModel;
import org.vaadin.addons.typedrouter.schema.internal.validation.Validators;

/**
 * The validator, codecs and limits that schemas work with. Immutable and thread-safe, but not serializable. An
 * instance remembers its schemas, so make one and keep it.
 */
public final class SchemaSettings {
    private static final SchemaSettings DEFAULTS =
            new SchemaSettings(new Environment(Validators.standard(), Map.of(), UrlLimits.defaults()));

    static {
        Bridge.install(new Bridge() {
            @Override
            protected <T extends Record> SearchModel<T> model(SearchSchema<T> schema) {
                return schema.model();
            }

            @Override
            protected <T extends Record> SearchSchema<T> schema(SearchModel<T> model) {
                return new SearchSchema<>(model);
            }

            @Override
            protected Environment environment(SchemaSettings settings) {
                return settings.environment;
            }

            @Override
            protected PathRecord<?> pathRecord(Class<?> type, SchemaSettings settings) {
                return settings.pathRecords.get(type);
            }
        });
    }

    private final Environment environment;

    // What a ClassValue holds must not lead back to it, or neither is ever collected. Hence the separate Environment.
    private final ClassValue<SearchSchema<?>> schemas = new ClassValue<>() {
        @Override
        protected SearchSchema<?> computeValue(Class<?> type) {
            return new SearchSchema<>(SearchModel.inspect(type, environment));
        }
    };
    private final ClassValue<PathRecord<?>> pathRecords = new ClassValue<>() {
        @Override
        protected PathRecord<?> computeValue(Class<?> type) {
            return PathRecord.inspect(type, environment);
        }
    };

    private SchemaSettings(Environment environment) {
        this.environment = environment;
    }

    /**
     * Returns the built-in codecs, the default limits, and the Jakarta Validation provider on the class path, which is
     * started when the first record with a constraint is used.
     */
    public static SchemaSettings defaults() {
        return DEFAULTS;
    }

    /**
     * Returns a copy that uses this validator. Messages follow the UI's locale if it is also a
     * {@link ValidatorFactory}, as Spring's {@code LocalValidatorFactoryBean} is; otherwise the validator chooses.
     */
    public SchemaSettings withValidator(Validator validator) {
        return with(Validators.of(Objects.requireNonNull(validator, "validator")));
    }

    /** Returns a copy that validates with this factory, with messages in the UI's locale. The caller closes it. */
    public SchemaSettings withValidatorFactory(ValidatorFactory factory) {
        return with(Validators.ofFactory(Objects.requireNonNull(factory, "factory")));
    }

    private SchemaSettings with(Validators validators) {
        return new SchemaSettings(new Environment(validators, environment.codecs(), environment.limits()));
    }

    /** Returns a copy that uses the codec for its {@linkplain UrlCodec#type() type}, in place of any earlier one. */
    public SchemaSettings withCodec(UrlCodec<?> codec) {
        return new SchemaSettings(environment.withCodec(codec));
    }

    /** Returns a copy with these limits. */
    public SchemaSettings withLimits(UrlLimits limits) {
        Objects.requireNonNull(limits, "limits");
        return new SchemaSettings(new Environment(environment.validators(), environment.codecs(), limits));
    }

    /** Returns the limits. */
    public UrlLimits limits() {
        return environment.limits();
    }

    @SuppressWarnings("unchecked") // Each schema is stored under its own type.
    <T extends Record> SearchSchema<T> schema(Class<T> type) {
        return (SearchSchema<T>) schemas.get(type);
    }
}
