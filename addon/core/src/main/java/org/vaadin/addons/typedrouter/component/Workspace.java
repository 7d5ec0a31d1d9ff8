package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.internal.workspace.OpenTabs;
import org.vaadin.addons.typedrouter.component.internal.workspace.StoredTabs;
import org.vaadin.addons.typedrouter.component.internal.workspace.WorkspaceBar;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabStorage;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/**
 * An outlet that shows each destination below its layout as a closable tab, titled by its route. Use it in place of an {@link Outlet}.
 *
 * <pre>{@code
 * class DeskLayout extends Div implements RouterLayout {
 *     DeskLayout() {
 *         add(new Workspace());
 *     }
 * }
 * }</pre>
 *
 * <p>A tab keeps its views, its search and its scroll position, and the address bar shows the selected one. Switching asks no blocker.
 * Closing a tab asks its own, and leaving the layout asks those of all. The list of tabs survives a reload.
 */
@Tag(Tag.DIV)
public final class Workspace extends Component implements HasSize {

    private static final long serialVersionUID = 1L;

    private record Look(List<OpenTabs.Look> tabs, Locale locale, boolean restored) {}

    private final OpenTabs tabs = new OpenTabs(this, this::store);
    private final Owner owner = Owner.of(this);
    private final Outlet outlet = new Outlet();
    private final WorkspaceBar bar = new WorkspaceBar(tabs);
    private final Div panel = new Div(outlet);

    /** Whether the stored list has been read. Until then it must not be written over. */
    private boolean restored;

    /**
     * Makes a workspace with no tabs.
     *
     * @throws DeclarationException unless a layout's constructor is making it
     */
    public Workspace() {
        getElement()
                .setAttribute("data-workspace", true)
                .getStyle()
                .set("display", "flex")
                .set("flex-direction", "column");
        panel.getStyle().set("flex", "1").set("min-height", "0");
        getElement().appendChild(bar.getElement(), panel.getElement());
        owner.follow(this::look, this::show);
    }

    /** Returns the outlet that the selected tab shows in, to give it a fallback for when none is open, or a context. */
    public Outlet getOutlet() {
        return outlet;
    }

    /** Sets how many tabs stay open, by default 10. Past that, those unused for longest are closed, but never one with unsaved changes. */
    public void setMaxTabs(int max) {
        if (max < 1) {
            throw new IllegalArgumentException("The limit must be at least 1, but is " + max);
        }
        tabs.setMax(max);
        tabs.trim();
    }

    /** Closes the selected tab as its button does, so its blockers are asked. */
    public void closeSelected() {
        tabs.close(null);
    }

    /** Returns the titles of the tabs, in the order in which they show. */
    public List<String> getTitles() {
        return tabs.looks(owner.mount()).stream().map(OpenTabs.Look::title).toList();
    }

    @Override
    protected void onAttach(AttachEvent event) {
        if (!restored) {
            TabStorage.read(getElement(), owner.mount().type(), this::restore);
        }
    }

    void restore(@Nullable String stored) {
        if (!restored && owner.mount().page().isLive()) {
            restored = true;
            tabs.restore(StoredTabs.parse(stored, listOwner()));
        }
    }

    private Look look(Mount layout) {
        tabs.reopenUnlessLeaving(layout);
        return new Look(tabs.looks(layout), layout.environment().locale(), restored);
    }

    private void store() {
        if (restored) {
            Mount layout = owner.mount();
            List<StoredTabs.Entry> open = tabs.looks(layout).stream()
                    .filter(tab -> !tab.closing())
                    .map(tab -> new StoredTabs.Entry(tab.url(), tab.title()))
                    .toList();
            TabStorage.write(layout.environment().ui(), layout.type(), StoredTabs.format(open, listOwner()));
        }
    }

    private void show(Look look) {
        String selectedId = bar.show(look.tabs(), look.locale());
        panel.getElement().removeAttribute("role").removeAttribute("aria-labelledby");
        if (selectedId != null) {
            panel.getElement().setAttribute("role", "tabpanel").setAttribute("aria-labelledby", selectedId);
        }
        store();
        tabs.trim();
    }

    private String listOwner() {
        Mount layout = owner.mount();
        return TabStorage.ownerOf(RouterData.of(layout).user(), layout.environment());
    }
}
