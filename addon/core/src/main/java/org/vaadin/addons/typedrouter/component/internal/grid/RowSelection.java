package org.vaadin.addons.typedrouter.component.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridMultiSelectionModel;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Crossing;
import org.vaadin.addons.typedrouter.navigation.internal.handle.EntityConverter;

/**
 * Binds a grid's selection by id. A grid marks a row only if it is equal to a selected item. An entity with no {@code equals}
 * that was fetched twice is not, and neither is a record that has been edited. So this watches the rows that the grid sends
 * to the browser, and selects those very instances.
 */
public final class RowSelection<T, K> implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Grid<T> grid;
    private final SerializableFunction<T, K> idOf;

    /** Each row that is sent says whether it is selected, so any refresh can cross a click. */
    private final Crossing crossing;

    /** The rows that the browser has, in the order in which they were sent. */
    private final List<T> rows = new ArrayList<>();

    private boolean scheduled;

    /** Binds the selection model that the grid has now. */
    private SerializableSupplier<Registration> binder = () -> () -> {};

    private Registration binding = () -> {};

    public RowSelection(Grid<T> grid, SerializableFunction<T, K> idOf) {
        this.grid = requireNonNull(grid, "grid");
        this.idOf = requireNonNull(idOf, "idOf");
        crossing = new Crossing(grid);
    }

    public Registration bindOne(UrlParam<K> param, SerializableFunction<K, Optional<T>> find) {
        requireNonNull(find, "find");
        return start(() -> param.bind(
                grid.asSingleSelect(),
                EntityConverter.ofOne(idOf, id -> find.apply(id).map(item -> asRow(item, rowsById())))));
    }

    public Registration bindMany(
            UrlParam<Set<K>> param, SerializableFunction<Set<K>, ? extends Collection<T>> findAll) {
        requireNonNull(findAll, "findAll");
        return Registration.combine(
                start(() -> param.bind(
                        grid.asMultiSelect(), EntityConverter.ofMany(idOf, ids -> asRows(findAll.apply(ids))))),
                grid.addSelectionListener(event -> {
                    if (!event.isFromClient()) {
                        grid.getUI().ifPresent(ui -> ui.beforeClientResponse(grid, context -> resendSelectAll()));
                    }
                }));
    }

    /** The box ticks itself in the browser. If that is undone in the same request, Flow sees no change to send. */
    private void resendSelectAll() {
        grid.getElement()
                .getChildren()
                .filter(column -> column.hasProperty("selectAll"))
                .forEach(column -> column.executeJs("this.selectAll = $0", column.getProperty("selectAll", false)));
    }

    private Registration start(SerializableSupplier<Registration> bind) {
        binder = bind;
        binding = bind.get();
        return Registration.combine(
                () -> binding.remove(),
                watchRows(),
                crossing.start(),
                grid.addSelectionListener(event -> {
                    if (event.isFromClient()) {
                        crossing.userChanged();
                    }
                }),
                // Only rows that are fetched tell the browser whether they are selected.
                ComponentUtil.addListener(
                        grid,
                        Crossing.Resend.class,
                        event -> grid.getDataCommunicator().reset()));
    }

    /** A value provider is the only way to see the rows that is the same on Vaadin 24 and 25. */
    private Registration watchRows() {
        if (grid.isAttached()) {
            grid.getDataCommunicator().reset();
        }
        return grid.addValueProvider("typedRow", row -> {
            rows.add(row);
            if (!scheduled && grid.isAttached()) {
                scheduled = true;
                grid.getUI().ifPresent(ui -> ui.beforeClientResponse(ui, context -> selectRows()));
            }
            return 0;
        });
    }

    private void selectRows() {
        scheduled = false;
        Collection<T> current = rowsById().values();
        rows.clear();
        rows.addAll(current);
        crossing.shown();
        if (grid.getSelectionModel() instanceof GridMultiSelectionModel<T> model
                && !model.getSelectedItems().stream().allMatch(model::isSelected)) {
            replace(model);
            return;
        }
        Set<T> wanted = asRows(grid.getSelectedItems());
        if (!wanted.stream().allMatch(grid.getSelectionModel()::isSelected)) {
            if (grid.getSelectionModel() instanceof GridMultiSelectionModel) {
                grid.asMultiSelect().setValue(wanted);
            } else {
                wanted.forEach(grid::select);
            }
        }
    }

    /** A model keeps its items by their hash codes, and can neither find nor drop one that has been edited since. A new one gets the URL's ids. */
    private void replace(GridMultiSelectionModel<T> old) {
        binding.remove();
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        GridMultiSelectionModel<T> model = (GridMultiSelectionModel<T>) grid.setSelectionMode(Grid.SelectionMode.MULTI);
        model.setSelectAllCheckboxVisibility(old.getSelectAllCheckboxVisibility());
        model.setSelectionColumnFrozen(old.isSelectionColumnFrozen());
        model.setDragSelect(old.isDragSelect());
        // The keys of the rows are lost in the same way.
        grid.getDataCommunicator().getKeyMapper().removeAll();
        grid.getDataCommunicator().reset();
        binding = binder.get();
    }

    private Map<K, T> rowsById() {
        Map<K, T> byId = new LinkedHashMap<>();
        rows.stream()
                .filter(grid.getDataCommunicator().getKeyMapper()::has)
                .forEach(row -> byId.put(idOf.apply(row), row));
        return byId;
    }

    private Set<T> asRows(Collection<T> items) {
        Map<K, T> byId = rowsById();
        return new LinkedHashSet<>(items.stream().map(item -> asRow(item, byId)).toList());
    }

    private T asRow(T item, Map<K, T> byId) {
        return byId.getOrDefault(idOf.apply(item), item);
    }
}
