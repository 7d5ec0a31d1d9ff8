package org.vaadin.addons.typedrouter.component.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.UrlGrid;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Refusals;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;

/** Follows where the open row is in its list, to bring it into view and to step from it. */
public final class OpenRow<T, K, S extends Record> implements Serializable {

    private static final long serialVersionUID = 1L;

    /** No public property tells which rows show. Were these to go, the grid would scroll each time. It has its size only in the next frame. */
    private static final String REVEAL =
            "requestAnimationFrame(() => this._firstVisibleIndex < $0 && $0 < this._lastVisibleIndex || this.scrollToIndex(Math.max(0, $0 - 2)))";

    private record Place<S>(@Nullable Object id, GridRows.Asked<S> asked, List<String> order) {}

    private final Grid<T> grid;
    private final GridRows<T, K, S> rows;
    private final UrlParam<K> id;
    private UrlGrid.@Nullable Positions<K, S> positions;
    private @Nullable Button previous;
    private @Nullable Button next;

    /** The row that the user knows where to find: they have clicked it, or it has been brought into view. */
    private transient @Nullable K seen;

    public OpenRow(Grid<T> grid, GridRows<T, K, S> rows, UrlParam<K> id) {
        this.grid = grid;
        this.rows = rows;
        this.id = id;
    }

    public void start(UrlGrid.Positions<K, S> finder) {
        positions = finder;
        grid.addSelectionListener(event -> {
            if (event.isFromClient()) {
                event.getFirstSelectedItem().ifPresent(row -> seen = rows.idOf().apply(row));
            }
        });
        Owner.of(grid).subscribe(this::place, place -> follow());
    }

    public boolean isStarted() {
        return positions != null;
    }

    public void bind(Button before, Button after) {
        previous = before;
        next = after;
        before.addClickListener(click -> step(-1));
        after.addClickListener(click -> step(1));
    }

    private Place<S> place(Mount mount) {
        GridRows.Asked<S> asked = rows.asked(mount);
        return asked.filter() == null
                ? new Place<>(null, asked, List.of())
                : new Place<>(
                        id.get(),
                        asked,
                        rows.order().stream()
                                .map(order -> order.getSorted() + " " + order.getDirection())
                                .toList());
    }

    private void follow() {
        int position = position();
        K open = rows.filter() == null ? null : id.get();
        if (position >= 0 && !Objects.equals(open, seen)) {
            grid.getElement().executeJs(REVEAL, position);
        }
        seen = open;
        if (previous != null && next != null) {
            previous.setEnabled(position > 0);
            next.setEnabled(position >= 0 && position < rows.size() - 1);
        }
    }

    /** Asks again, as others may have changed the list since it was shown. */
    private void step(int rowsOn) {
        int position = position();
        List<T> found = position < 0 || position + rowsOn < 0 ? List.of() : rows.rows(position + rowsOn, 1);
        if (found.isEmpty()) {
            follow();
        } else {
            Refusals.trySet(id, rows.idOf().apply(found.get(0)), grid);
        }
    }

    /** Returns -1 if no row is open, or the list does not have it. */
    private int position() {
        S filter = rows.filter();
        K open = filter == null ? null : id.get();
        return filter == null || open == null
                ? -1
                : (int) Math.min(
                        requireNonNull(positions)
                                .find(filter, rows.order(), open)
                                .orElse(-1L),
                        Integer.MAX_VALUE - 1L);
    }
}
