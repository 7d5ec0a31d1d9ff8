package org.vaadin.addons.typedrouter.route.internal;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** A loader as its route declares it, with the records that its class asks for. */
public record LoaderSpec(
        Class<? extends RouteLoader<?, ?>> type,
        Class<? extends Record> params,
        @Nullable Class<? extends Record> search,
        LoadPolicy options) {

    static LoaderSpec of(Declaration.Load load) {
        Class<? extends RouteLoader<?, ?>> type = load.type();
        boolean searches = RouteLoader.WithSearch.class.isAssignableFrom(type);
        Class<? extends Record> params = Generics.recordArgument(type, RouteLoader.class, 0);
        Class<? extends Record> search =
                searches ? Generics.recordArgument(type, RouteLoader.WithSearch.class, 1) : null;
        if (params == null || (searches && search == null)) {
            throw new DeclarationException(
                    type.getName()
                            + " does not say which records it reads. Give record classes as the type arguments of RouteLoader.");
        }
        return new LoaderSpec(type, params, search, load.options());
    }
}
