package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vaadin.addons.typedrouter.navigation.SearchParam;

/**
 * Keeps a {@link Grid}'s sort order and selection in the URL, both ways. Each change by the user adds a history entry.
 *
 * <pre>{@code
 * GridBindings.bindSort(grid, listing.param(Listing::sort));
 * GridBindings.bindSelection(grid, listing.param(Listing::selected), Product::id, products::findById);
 * }</pre>
 */
public final class GridBindings {

    private GridBindings() {}

    /**
     * Binds the sort order to a list of column keys, each with a leading {@code -} if descending: {@code price},
     * {@code -name}. Only what {@link #sortOrders} admits reaches the grid. A column with no key stays out of the URL.
     */
    public static <T> Registration bindSort(Grid<T> grid, SearchParam<List<String>> param) {
        return new SortBinding<>(requireNonNull(grid, "grid"), requireNonNull(param, "param")).start();
    }

    /**
     * Returns the orders that a list such as {@code [price, -name]} stands for. It leaves out all that is not the key of
     * a sortable column, repeats of a column and, unless the grid sorts by many, all but the first. Use it wherever a
     * sort value from the URL goes into a query.
     */
    public static <T> List<GridSortOrder<T>> sortOrders(Grid<T> grid, List<String> sort) {
        return SortBinding.orders(grid, sort);
    }

    /**
     * Binds the selection of a single-select grid to an id. An id that is not found selects nothing.
     *
     * @param find looks up an id from the URL. Anyone can type one, so it must find only what the user may see.
     */
    public static <T, K> Registration bindSelection(
            Grid<T> grid,
            SearchParam<K> param,
            SerializableFunction<T, K> idOf,
            SerializableFunction<K, Optional<T>> find) {
        return param.bind(
                grid.asSingleSelect(),
                Converter.from(
                        (T item) -> Result.ok(item == null ? null : idOf.apply(item)),
                        (K id) -> id == null ? null : find.apply(id).orElse(null)));
    }

    /**
     * Binds the selection of a multi-select grid to a set of ids.
     *
     * @param findAll looks up ids from the URL. Anyone can type them, so it must find only what the user may see.
     */
    public static <T, K> Registration bindMultiSelection(
            Grid<T> grid,
            SearchParam<Set<K>> param,
            SerializableFunction<T, K> idOf,
            SerializableFunction<Set<K>, ? extends Collection<T>> findAll) {
        Converter<Set<T>, Set<K>> converter = Converter.from(
                items -> Result.ok(new LinkedHashSet<>(items.stream().map(idOf).toList())),
                ids -> ids.isEmpty() ? Set.of() : new LinkedHashSet<>(findAll.apply(ids)));
        return param.bind(grid.asMultiSelect(), converter);
    }
}
