package org.vaadin.addons.typedrouter.component.internal.grid;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Crossing;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Refusals;
import org.vaadin.addons.typedrouter.schema.internal.search.UnreadableToken;

/** Keeps a grid's sort order and a list of column keys equal. */
public final class SortBinding<T> implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final String DESCENDING = "-";

    private final Grid<T> grid;
    private final SearchParam<List<String>> param;
    private final Crossing crossing;

    public SortBinding(Grid<T> grid, SearchParam<List<String>> param) {
        this.grid = grid;
        this.param = param;
        crossing = new Crossing(grid);
    }

    public static <T> List<GridSortOrder<T>> orders(Grid<T> grid, List<String> sort) {
        Map<String, GridSortOrder<T>> byKey = new LinkedHashMap<>();
        for (String item : sort) {
            boolean descending = item.startsWith(DESCENDING);
            String key = descending ? item.substring(DESCENDING.length()) : item;
            Grid.Column<T> column = grid.getColumnByKey(key);
            if (column != null && column.isSortable() && (byKey.isEmpty() || grid.isMultiSort())) {
                byKey.putIfAbsent(
                        key,
                        new GridSortOrder<>(column, descending ? SortDirection.DESCENDING : SortDirection.ASCENDING));
            }
        }
        return List.copyOf(byKey.values());
    }

    public Registration start() {
        return Registration.combine(
                Owner.of(grid).follow(mount -> wanted(), keys -> show()),
                // The grid may fetch its first page before subscribers are told, and would then fetch twice.
                grid.addAttachListener(event -> whileReadable(this::show)),
                grid.addSortListener(event -> whileReadable(() -> write(event.isFromClient()))),
                crossing.start(),
                ComponentUtil.addListener(grid, Crossing.Resend.class, event -> grid.sort(grid.getSortOrder())));
    }

    private static void whileReadable(Runnable step) {
        try {
            step.run();
        } catch (UnreadableToken noValue) {
            // The page says why, and the subscription shows the order once there is one again.
        }
    }

    private List<String> wanted() {
        return keys(orders(grid, param.get()));
    }

    private void show() {
        if (!wanted().equals(keys(grid.getSortOrder()))) {
            grid.sort(orders(grid, param.get()));
            crossing.shown();
        }
    }

    private void write(boolean fromClient) {
        if (fromClient) {
            crossing.userChanged();
        }
        List<String> keys = keys(grid.getSortOrder());
        if (grid.isAttached() && !keys.equals(wanted()) && !Refusals.trySet(param, keys, grid)) {
            show();
        }
    }

    public static <T> List<String> keys(List<GridSortOrder<T>> orders) {
        return orders.stream()
                .filter(order -> order.getSorted().getKey() != null)
                .map(order -> (order.getDirection() == SortDirection.DESCENDING ? DESCENDING : "")
                        + order.getSorted().getKey())
                .toList();
    }
}
