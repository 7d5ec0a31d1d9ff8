package org.vaadin.addons.typedrouter.component.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.environment.UserState;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.store.internal.NotStored;
import org.vaadin.addons.typedrouter.store.internal.SavedLists;

/** Keeps the widths that a user gives to a grid's columns in the store. A stranger's hold for the visit only. */
public final class ColumnWidths<T> implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The browser sends the width, so it can be any text. */
    private static final Pattern PIXELS = Pattern.compile("([1-9]\\d{0,3})(\\.\\d+)?px");

    private final Grid<T> grid;
    private final String list;

    public ColumnWidths(Grid<T> grid, String list) {
        this.grid = grid;
        this.list = requireNonNull(list, "list");
    }

    public void start() {
        RouterApp.current().requireStore("UrlGrid.withWidths");
        Owner.of(grid)
                .subscribe(
                        mount -> state().lists().widths().stream()
                                .filter(width -> width.list().equals(list))
                                .toList(),
                        widths -> widths.forEach(this::show));
        grid.addColumnResizeListener(event -> save(event.getResizedColumn()));
    }

    private void show(SavedLists.Width width) {
        Grid.Column<T> column = grid.getColumnByKey(width.column());
        if (column != null && column.isResizable()) {
            column.setAutoWidth(false).setWidth(width.pixels() + "px").setFlexGrow(0);
        }
    }

    private void save(Grid.Column<T> column) {
        Matcher pixels = PIXELS.matcher(String.valueOf(column.getWidth()));
        if (column.getKey() == null
                || !pixels.matches()
                || state().owner().user().isEmpty()) {
            return;
        }
        SavedLists.Width width = new SavedLists.Width(list, column.getKey(), Integer.parseInt(pixels.group(1)));
        Environment router = Owner.of(grid).mount().environment();
        try {
            state().updateLists((stored, owner) -> stored.change(owner, lists -> lists.with(width)));
        } catch (NotStored failure) {
            PageInput.of(router.ui())
                    .show(
                            PageInput.Notice.REFUSED,
                            Messages.get("grid.widthNotKept", router.locale(), failure.reason(router.locale())));
        }
    }

    private UserState state() {
        return UserState.of(Owner.of(grid).mount().environment().ui());
    }
}
