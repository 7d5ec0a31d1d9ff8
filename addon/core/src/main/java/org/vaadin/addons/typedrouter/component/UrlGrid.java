package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.internal.grid.ColumnChooser;
import org.vaadin.addons.typedrouter.component.internal.grid.ColumnLayout;
import org.vaadin.addons.typedrouter.component.internal.grid.ColumnWidths;
import org.vaadin.addons.typedrouter.component.internal.grid.GridRows;
import org.vaadin.addons.typedrouter.component.internal.grid.OpenRow;
import org.vaadin.addons.typedrouter.component.internal.grid.SelectionHeader;
import org.vaadin.addons.typedrouter.component.internal.grid.SortBinding;
import org.vaadin.addons.typedrouter.component.internal.grid.UrlProblems;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Refusals;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SearchHandle;
import org.vaadin.addons.typedrouter.schema.Accessor;

/**
 * A lazy grid whose rows follow a search record. Above the grid it says what in the URL it had to ignore. Add this to your layout in place of the
 * grid, and give the grid its columns first.
 *
 * <pre>{@code
 * add(new UrlGrid<>(grid, listing, Item::id, catalog::find, catalog::count)
 *         .withSort(Listing::sort)
 *         .withColumns(Listing::columns));
 * }</pre>
 *
 * @param <T> a row
 * @param <K> a row's id
 * @param <S> the search record
 */
@Tag(Tag.DIV)
public final class UrlGrid<T, K, S extends Record> extends Component implements HasSize {

    private static final long serialVersionUID = 1L;

    /** Tells where a row is in a list. */
    @FunctionalInterface
    public interface Positions<K, S> extends Serializable {

        /** Returns how many rows come before one under this search and order, or nothing if the search does not find it. */
        Optional<Long> find(S search, List<QuerySortOrder> order, K id);
    }

    private final Grid<T> grid;
    private final SearchState<S> search;
    private final GridRows<T, K, S> rows;
    private final UrlProblems problems;
    private @Nullable SearchParam<Set<K>> selection;
    private @Nullable ColumnLayout<T> columns;
    private @Nullable OpenRow<T, K, S> openRow;

    /**
     * Ties a grid to a search and a query. They run again when the search changes, and after {@code revalidate()} or a mutation. They get the record with
     * the components for the order, the columns and the selection at their defaults.
     *
     * @param find returns the rows of the query's range. Its sort orders have only the keys of sortable columns. Vaadin's
     *     {@code VaadinSpringDataHelpers.toSpringPageRequest} makes a {@code Pageable} of it
     * @param count returns how many rows the search finds
     */
    public UrlGrid(
            Grid<T> grid,
            SearchState<S> search,
            SerializableFunction<T, K> idOf,
            SerializableBiFunction<S, Query<T, Void>, List<T>> find,
            SerializableFunction<S, ? extends Number> count) {
        this.grid = requireNonNull(grid, "grid");
        this.search = requireNonNull(search, "search");
        rows = new GridRows<>(grid, search, idOf, find, count);
        problems = new UrlProblems((SearchHandle<S>) search);
        rows.start();
        if (!grid.getElement().hasAttribute("data-scroll-key")) {
            grid.getElement()
                    .setAttribute(
                            "data-scroll-key",
                            "grid-" + ((SearchHandle<S>) search).schema().type().getSimpleName());
        }
        getElement()
                .getStyle()
                .set("display", "flex")
                .set("flex-direction", "column")
                .set("align-self", "stretch")
                .set("min-width", "0");
        getElement().appendChild(problems.getElement(), grid.getElement());
    }

    /** Keeps the sort order in a component of the record, as {@link GridBindings#bindSort} does. */
    public UrlGrid<T, K, S> withSort(Accessor<S, List<String>> component) {
        SearchParam<List<String>> sort = rows.apart(search.param(component));
        rows.sortBy(sort);
        GridBindings.bindSort(grid, sort);
        problems.watch("grid.noSort", () -> {
            List<String> used = SortBinding.keys(SortBinding.orders(grid, sort.get()));
            return sort.get().stream().filter(key -> !used.contains(key)).toList();
        });
        return this;
    }

    /**
     * Keeps the order of the columns, and which are hidden, in a component of the record: their keys, each with a leading {@code -} if hidden. It concerns
     * the columns that have a key and are visible now, so no URL can show one that you have hidden.
     */
    public UrlGrid<T, K, S> withColumns(Accessor<S, List<String>> component) {
        ColumnLayout<T> layout = new ColumnLayout<>(grid, rows.apart(search.param(component)));
        layout.start();
        problems.watch("grid.noColumn", layout::ignored);
        columns = layout;
        return this;
    }

    /** Makes a control with which the user hides and moves columns, by mouse or keyboard. It needs {@link #withColumns}. */
    public Component createColumnChooser() {
        return new ColumnChooser(after("withColumns", columns));
    }

    /**
     * Keeps the widths that the user gives to resizable columns in the store.
     *
     * @param list a name for this list that never changes
     */
    public UrlGrid<T, K, S> withWidths(String list) {
        new ColumnWidths<>(grid, list).start();
        return this;
    }

    /**
     * Lets the user select many rows, and keeps their ids in a component of the record. Give that {@code @UrlStored} if they can be many.
     *
     * @param findAll looks up ids from the URL. Anyone can type them, so it must find only what the user may see
     */
    public UrlGrid<T, K, S> withSelection(
            Accessor<S, Set<K>> component, SerializableFunction<Set<K>, ? extends Collection<T>> findAll) {
        selection = rows.apart(search.param(component));
        grid.setSelectionMode(Grid.SelectionMode.MULTI);
        GridBindings.bindMultiSelection(grid, selection, rows.idOf(), findAll);
        SelectionHeader.name(grid);
        return this;
    }

    /**
     * Selects all rows that the search finds, in place of any others, or tells the user why that cannot be. It needs {@link #withSelection}.
     *
     * @param findIds returns their ids
     */
    public void selectAll(Function<S, ? extends Collection<K>> findIds) {
        SearchParam<Set<K>> ids = after("withSelection", selection);
        S filter = rows.filter();
        if (filter != null) {
            Refusals.trySet(ids, new HashSet<>(findIds.apply(filter)), grid);
        }
    }

    /**
     * Marks the row whose id is in the path or the query, and opens the row that the user selects, as {@link GridBindings#bindSelection} does.
     *
     * @param find looks up an id from the URL. Anyone can type one, so it must find only what the user may see
     */
    public UrlGrid<T, K, S> withOpenRow(UrlParam<K> id, SerializableFunction<K, Optional<T>> find) {
        GridBindings.bindSelection(grid, rows.apart(id), rows.idOf(), find);
        openRow = new OpenRow<>(grid, rows, id);
        return this;
    }

    /** Scrolls the open row into view. It needs {@link #withOpenRow}. */
    public UrlGrid<T, K, S> withPositions(Positions<K, S> positions) {
        after("withOpenRow", openRow).start(requireNonNull(positions, "positions"));
        return this;
    }

    /** Has two buttons open the rows before and after the open one. Each is disabled while there is none. It needs {@link #withPositions}. */
    public UrlGrid<T, K, S> withSteps(Button previous, Button next) {
        after("withPositions", openRow != null && openRow.isStarted() ? openRow : null)
                .bind(previous, next);
        return this;
    }

    /** Returns the component that says what was ignored, to style it or to add it elsewhere. It is empty while nothing was. */
    public Component getProblems() {
        return problems;
    }

    private static <P> P after(String method, @Nullable P part) {
        if (part == null) {
            throw new IllegalStateException("Call " + method + "(...) on this UrlGrid first.");
        }
        return part;
    }
}
