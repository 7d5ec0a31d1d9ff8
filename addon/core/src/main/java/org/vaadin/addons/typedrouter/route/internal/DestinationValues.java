package org.vaadin.addons.typedrouter.route.internal;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;

/**
 * A destination as text, which any tree that has its record can make a URL of.
 *
 * @param rest the search, at the root path
 */
public record DestinationValues(Class<?> type, Map<String, String> values, Address rest) implements Serializable {

    private static final Address NO_SEARCH = Address.of(PublicUrls.ROOT);

    /** Returns the record of a destination, with or without its search. */
    public static Class<?> typeOf(Destination destination) {
        if (destination instanceof PartlySearched<?> partly) {
            return partly.bare().getClass();
        }
        return destination instanceof SearchedDestination searched
                ? typeOf(searched.destination())
                : destination.getClass();
    }

    /** Throws {@link IllegalArgumentException} if a value is invalid. */
    public static DestinationValues of(Destination destination, SchemaSettings settings) {
        if (destination instanceof SearchedDestination searched) {
            DestinationValues bare = of(searched.destination(), settings);
            return new DestinationValues(bare.type, bare.values, addressOf(searched.search(), settings));
        }
        if (destination instanceof PartlySearched<?> partly) {
            DestinationValues bare = of(partly.bare(), settings);
            return new DestinationValues(bare.type, bare.values, partly.address(settings));
        }
        return new DestinationValues(destination.getClass(), write(destination, settings), NO_SEARCH);
    }

    Address at(String path) {
        return new Address(rest.url().withPath(path), rest.decided(), rest.hasSearch());
    }

    @SuppressWarnings("unchecked")
    private static <D> Map<String, String> write(D destination, SchemaSettings settings) {
        return PathRecord.of((Class<D>) destination.getClass(), settings).write(destination);
    }

    @SuppressWarnings("unchecked")
    private static <S extends Record> Address addressOf(S search, SchemaSettings settings) {
        SearchSchema<S> schema = SearchSchema.of((Class<S>) search.getClass(), settings);
        return new Address(PublicUrls.ROOT.withSearch(schema.format(search)), Set.copyOf(schema.keys()), true);
    }
}
