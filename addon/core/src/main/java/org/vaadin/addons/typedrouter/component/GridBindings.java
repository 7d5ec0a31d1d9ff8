package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.internal.grid.RowSelection;
import org.vaadin.addons.typedrouter.component.internal.grid.SortBinding;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.UrlParam;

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
     * Binds the selection of a single-select grid to an id in the query. An id that is not found selects nothing.
     *
     * @param find looks up an id from the URL. Anyone can type one, so it must find only what the user may see.
     */
    public static <T, K extends @Nullable Object> Registration bindSelection(
            Grid<T> grid,
            SearchParam<K> param,
            SerializableFunction<T, K> idOf,
            SerializableFunction<@NonNull K, Optional<T>> find) {
        return bindSelection(grid, (UrlParam<K>) param, idOf, find);
    }

    /**
     * Binds the selection of a single-select grid to an id in the query or in the path. With the path value of a child route,
     * selecting a row opens that route and deselecting closes it, and the row follows the URL whatever changes it.
     *
     * <pre>{@code
     * GridBindings.bindSelection(grid, nav.param(Customer.class, Customer::id), Person::id, people::find);
     * }</pre>
     *
     * @param find looks up an id from the URL. Anyone can type one, so it must find only what the user may see.
     */
    public static <T, K extends @Nullable Object> Registration bindSelection(
            Grid<T> grid,
            UrlParam<K> param,
            SerializableFunction<T, K> idOf,
            SerializableFunction<@NonNull K, Optional<T>> find) {
        return new RowSelection<>(grid, idOf).bindOne(param, find);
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
        return new RowSelection<>(grid, idOf).bindMany(param, findAll);
    }
}
