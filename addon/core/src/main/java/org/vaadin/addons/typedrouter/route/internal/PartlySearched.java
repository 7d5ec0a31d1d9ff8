package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.schema.internal.search.Slot;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * A destination with one value of its search.
 *
 * @param before the destination, which may have other values already
 */
public record PartlySearched<S extends Record>(
        Destination.WithSearch<S> before,
        Accessor<S, ?> component,
        @Nullable Object value) implements Destination.WithSearch<S> {

    /** Returns the destination with none of the values. */
    public Destination.WithSearch<S> bare() {
        return before instanceof PartlySearched<S> earlier ? earlier.bare() : before;
    }

    @Override
    public Destination with(S search) {
        return bare().with(search);
    }

    @SuppressWarnings("unchecked") // It is the argument that the destination gives for S.
    public Class<S> searchType() {
        Class<?> type = bare().getClass();
        return (Class<S>) requireNonNull(
                Generics.recordArgument(type, Destination.WithSearch.class, 0),
                () -> type.getName() + " must name its search record in Destination.WithSearch<...>");
    }

    /** Returns a record with these values in place of its own. */
    public S applyTo(S search, SearchSchema<S> schema) {
        S start = before instanceof PartlySearched<S> earlier ? earlier.applyTo(search, schema) : search;
        return withValue(SchemaAccess.slot(schema, component), start);
    }

    @SuppressWarnings("unchecked") // The destination takes only a value of the component's type.
    private <V> S withValue(Slot<S, V> slot, S search) {
        return slot.with(search, (V) value, Locale.getDefault());
    }

    /** Returns the search, at the root path. It decides on the keys of its values, and on those that they reset. */
    Address address(SchemaSettings settings) {
        SearchSchema<S> schema = SearchSchema.of(searchType(), settings);
        Set<String> own = new HashSet<>();
        slots(schema).forEach(slot -> own.addAll(slot.keys()));
        SearchParams search = SearchParams.of(schema.format(applyTo(schema.defaults(), schema)).pairs().stream()
                .filter(pair -> own.contains(SchemaAccess.keyOf(schema, pair)))
                .toList());
        return new Address(PublicUrls.ROOT.withSearch(search), SchemaAccess.andKeysReset(schema, own), true);
    }

    private List<Slot<S, ?>> slots(SearchSchema<S> schema) {
        List<Slot<S, ?>> slots =
                before instanceof PartlySearched<S> earlier ? earlier.slots(schema) : new ArrayList<>();
        slots.add(SchemaAccess.slot(schema, component));
        return slots;
    }
}
