package org.vaadin.addons.typedrouter.component.internal.form;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.data.selection.MultiSelect;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds items among those that a field has in memory, so a draft can choose only what the user could. */
final class OfferedItems<V> implements ItemIds<V> {

    private static final long serialVersionUID = 1L;

    private final HasValue<?, V> field;

    OfferedItems(HasValue<?, V> field) {
        this.field = field;
    }

    @Override
    public @Nullable List<String> of(V value) {
        Collection<?> items = value instanceof Collection<?> many ? many : List.of(value);
        List<String> ids = items.stream()
                .flatMap(item -> Stream.ofNullable(Getters.idOf(item)))
                .sorted()
                .toList();
        return ids.size() == items.size() ? ids : null;
    }

    @Override
    public boolean canFind() {
        return offered()
                .filter(items -> items.limit(1).allMatch(item -> Getters.idOf(item) != null))
                .isPresent();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Optional<V> find(List<String> ids) {
        Set<String> wanted = Set.copyOf(ids);
        List<?> found = offered()
                .orElse(Stream.empty())
                .filter(item ->
                        wanted.contains(Objects.toString(Getters.idOf(item), "")) && Getters.isEnabled(item, field))
                .toList();
        if (found.size() != wanted.size()) {
            return Optional.empty();
        }
        return Optional.of((V) (field instanceof MultiSelect<?, ?> ? new LinkedHashSet<>(found) : found.get(0)));
    }

    private Optional<Stream<?>> offered() {
        try {
            return field instanceof HasListDataView<?, ?> list
                    ? Optional.of(list.getListDataView().getItems().filter(Objects::nonNull))
                    : Optional.empty();
        } catch (IllegalStateException lazy) {
            return Optional.empty();
        }
    }
}
