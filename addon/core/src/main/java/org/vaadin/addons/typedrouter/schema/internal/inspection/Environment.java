package org.vaadin.addons.typedrouter.schema.internal.inspection;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalars;
import org.vaadin.addons.typedrouter.schema.internal.validation.Validators;

/** The content of {@link SchemaSettings}, without its caches. */
public record Environment(Validators validators, Map<Class<?>, UrlCodec<?>> codecs, UrlLimits limits) {
    /** Returns a copy with the codec registered for its type. */
    public Environment withCodec(UrlCodec<?> codec) {
        Map<Class<?>, UrlCodec<?>> all = new HashMap<>(codecs);
        all.put(Scalars.boxed(Objects.requireNonNull(codec.type(), "The codec's type() is null")), codec);
        return new Environment(validators, Map.copyOf(all), limits);
    }
}
