package org.vaadin.addons.typedrouter.component.internal.grid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Refusals;
import org.vaadin.addons.typedrouter.schema.internal.search.UnreadableToken;

/** Keeps the order and the visibility of a grid's columns equal to a list in the URL. */
public final class ColumnLayout<T> implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Grid<T> grid;
    private final SearchParam<List<String>> param;
    private final List<String> declared;

    public ColumnLayout(Grid<T> grid, SearchParam<List<String>> param) {
        this.grid = grid;
        this.param = param;
        declared = grid.getColumns().stream()
                .filter(Component::isVisible)
                .map(Grid.Column::getKey)
                .filter(Objects::nonNull)
                .toList();
        if (declared.isEmpty()) {
            throw new IllegalStateException(
                    "The grid has no column with a key. Add its columns, with setKey(...), before withColumns(...).");
        }
    }

    public void start() {
        grid.setColumnReorderingAllowed(true);
        Owner.of(grid).follow(mount -> current(), this::show);
        grid.addColumnReorderListener(event -> {
            if (event.isFromClient()) {
                List<String> dragged = event.getColumns().stream()
                        .map(Grid.Column::getKey)
                        .filter(Objects::nonNull)
                        .toList();
                change(now ->
                        new Arrangement(Arrangement.read(now.order(), dragged).order(), now.hidden()));
            }
        });
    }

    List<String> keys() {
        return declared;
    }

    String labelOf(String key) {
        String header = grid.getColumnByKey(key).getHeaderText();
        return header == null || header.isBlank() ? key : header;
    }

    Arrangement current() {
        return Arrangement.read(declared, param.get());
    }

    public List<String> ignored() {
        Arrangement current = current();
        return param.get().stream().filter(text -> !current.follows(text)).toList();
    }

    /** Returns whether the URL has taken the change. */
    boolean change(UnaryOperator<Arrangement> change) {
        try {
            if (Refusals.trySet(param, change.apply(current()).format(declared), grid)) {
                return true;
            }
            setOrder(current());
        } catch (UnreadableToken noValue) {
            // The page says why.
        }
        return false;
    }

    private void show(Arrangement wanted) {
        declared.forEach(
                key -> grid.getColumnByKey(key).setVisible(!wanted.hidden().contains(key)));
        if (!inOrder(wanted).equals(grid.getColumns())) {
            setOrder(wanted);
        }
    }

    private void setOrder(Arrangement wanted) {
        try {
            grid.setColumnOrder(inOrder(wanted));
        } catch (IllegalArgumentException splitsJoinedHeaders) {
            // No drag gives such an order, and the columns stay as they are.
        }
    }

    private List<Grid.Column<T>> inOrder(Arrangement wanted) {
        Iterator<String> keys = wanted.order().iterator();
        List<Grid.Column<T>> columns = new ArrayList<>();
        grid.getColumns()
                .forEach(column -> columns.add(
                        column.getKey() != null && declared.contains(column.getKey())
                                ? grid.getColumnByKey(keys.next())
                                : column));
        return columns;
    }
}
