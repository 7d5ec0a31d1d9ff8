package org.vaadin.addons.typedrouter.component.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.ParamHandle;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.schema.internal.search.UnreadableToken;

/** Feeds a grid from the application's query, and has it fetch again when that may find other rows. */
public final class GridRows<T, K, S extends Record> implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * What decides which rows there are.
     *
     * @param filter null while the search has a token that cannot be read
     */
    record Asked<S>(@Nullable S filter, int invalidations) {}

    private final Grid<T> grid;
    private final SearchState<S> search;
    private final SerializableFunction<T, K> idOf;
    private final SerializableBiFunction<S, Query<T, Void>, List<T>> find;
    private final SerializableFunction<S, ? extends Number> count;
    private final List<ParamHandle<?, ?>> notFilters = new ArrayList<>();
    private @Nullable SearchParam<List<String>> sort;
    private transient @Nullable S shownFilter;

    public GridRows(
            Grid<T> grid,
            SearchState<S> search,
            SerializableFunction<T, K> idOf,
            SerializableBiFunction<S, Query<T, Void>, List<T>> find,
            SerializableFunction<S, ? extends Number> count) {
        this.grid = grid;
        this.search = search;
        this.idOf = requireNonNull(idOf, "idOf");
        this.find = requireNonNull(find, "find");
        this.count = requireNonNull(count, "count");
    }

    public void start() {
        grid.setItems(query -> rows(query.getOffset(), query.getLimit()).stream(), query -> size())
                .setIdentifierProvider(idOf::apply);
        Owner.of(grid).subscribe(this::asked, this::refresh);
    }

    public SerializableFunction<T, K> idOf() {
        return idOf;
    }

    /** Notes a value that chooses no rows, so that a change of it runs no query. */
    public <P extends UrlParam<?>> P apart(P param) {
        if (param instanceof ParamHandle<?, ?> handle) {
            notFilters.add(handle);
        }
        return param;
    }

    public void sortBy(SearchParam<List<String>> keys) {
        sort = keys;
    }

    Asked<S> asked(Mount mount) {
        return new Asked<>(filter(), RouterData.of(mount).invalidations());
    }

    /** Back and Forward restore a position of their own. */
    private void refresh(Asked<S> asked) {
        grid.getDataProvider().refreshAll();
        if (shownFilter != null
                && !shownFilter.equals(asked.filter())
                && Navigator.of(grid).historyAction().get() != HistoryAction.POP) {
            grid.scrollToStart();
        }
        shownFilter = asked.filter();
    }

    public @Nullable S filter() {
        try {
            S filter = search.get();
            for (ParamHandle<?, ?> param : notFilters) {
                filter = param.cleared(filter);
            }
            return filter;
        } catch (UnreadableToken noQueryMayRun) {
            return null;
        }
    }

    /** The browser can ask for any column, and a URL for any key. */
    List<QuerySortOrder> order() {
        return (sort == null ? grid.getSortOrder() : SortBinding.orders(grid, sort.get()))
                .stream()
                        .filter(order -> order.getSorted().isSortable())
                        .flatMap(order -> order.getSorted().getSortOrder(order.getDirection()))
                        .toList();
    }

    List<T> rows(int offset, int limit) {
        S filter = filter();
        return filter == null ? List.of() : find.apply(filter, new Query<>(offset, limit, order(), null, null));
    }

    int size() {
        S filter = filter();
        return filter == null ? 0 : (int) Math.min(count.apply(filter).longValue(), Integer.MAX_VALUE);
    }
}
