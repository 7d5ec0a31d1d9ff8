package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.BindableParam;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Crossing;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Refusals;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SelectionCause;

/**
 * Keeps the selected tab in a value of the URL, both ways. Each change adds a history entry. For tabs that are routes, see
 * {@link RouteTabs}.
 *
 * <pre>{@code
 * TabBindings.bind(sheet, state.param(State::pane), Map.of(Pane.DETAILS, details, Pane.HISTORY, history));
 * }</pre>
 *
 * <p>A value whose tab is missing, hidden or disabled selects the tab of the default value. A tab with no value stays
 * out of the URL. The map's keys are kept in the session, so they should be serializable, as enums and strings are.
 */
public final class TabBindings {

    private TabBindings() {}

    /**
     * Binds the selection of tabs.
     *
     * @throws IllegalArgumentException if two values have the same tab
     */
    public static <V> Registration bind(Tabs tabs, SearchParam<V> param, Map<V, Tab> tabsByValue) {
        return bind(tabs, (UrlParam<V>) param, tabsByValue);
    }

    /** The same for a value of the query or of the path. */
    public static <V extends @Nullable Object> Registration bind(
            Tabs tabs, UrlParam<V> param, Map<V, Tab> tabsByValue) {
        Binding<V> binding = new Binding<>(tabs, param, tabsByValue, tabs::setSelectedTab);
        return binding.start(
                tabs.addSelectedChangeListener(event -> binding.write(event.getSelectedTab(), event.isFromClient())));
    }

    /**
     * Binds the selection of a tab sheet.
     *
     * @throws IllegalArgumentException if two values have the same tab
     */
    public static <V> Registration bind(TabSheet sheet, SearchParam<V> param, Map<V, Tab> tabsByValue) {
        return bind(sheet, (UrlParam<V>) param, tabsByValue);
    }

    /** The same for a value of the query or of the path. */
    public static <V extends @Nullable Object> Registration bind(
            TabSheet sheet, UrlParam<V> param, Map<V, Tab> tabsByValue) {
        Binding<V> binding = new Binding<>(sheet, param, tabsByValue, sheet::setSelectedTab);
        return binding.start(
                sheet.addSelectedChangeListener(event -> binding.write(event.getSelectedTab(), event.isFromClient())));
    }

    private static final class Binding<V extends @Nullable Object> implements Serializable {

        private static final long serialVersionUID = 1L;

        private record Reading(@Nullable Object value, int revision) {}

        private final Component host;
        private final UrlParam<V> param;
        private final Map<V, Tab> tabs;
        private final SerializableConsumer<@Nullable Tab> select;
        private final Crossing crossing;
        private boolean showing;

        /** Makes the subscription fire when the selection has changed and the URL has not. */
        private int revision;

        Binding(Component host, UrlParam<V> param, Map<V, Tab> tabs, SerializableConsumer<@Nullable Tab> select) {
            if (new HashSet<>(tabs.values()).size() < tabs.size()) {
                throw new IllegalArgumentException("Two values have the same tab, so selecting it could mean either.");
            }
            this.host = host;
            this.param = requireNonNull(param, "param");
            this.tabs = new HashMap<>(tabs);
            this.select = select;
            crossing = new Crossing(host instanceof TabSheet sheet ? tabsOf(sheet) : host);
        }

        /** A sheet has no getter for its row of tabs, which is what holds the selection. */
        private static Component tabsOf(TabSheet sheet) {
            return sheet.getElement()
                    .getChildren()
                    .flatMap(child -> child.getComponent().stream())
                    .filter(Tabs.class::isInstance)
                    .findFirst()
                    .orElse(sheet);
        }

        Registration start(Registration listener) {
            return Registration.combine(
                    listener,
                    crossing.start(),
                    Owner.of(host).follow(mount -> new Reading(param.get(), revision), reading -> show()));
        }

        private void show() {
            Tab wanted = Stream.of(param.get(), ((BindableParam<V>) param).defaultValue())
                    .map(tabs::get)
                    .filter(this::isSelectable)
                    .findFirst()
                    .orElse(null);
            showing = true;
            try {
                select.accept(wanted);
            } finally {
                showing = false;
            }
        }

        private boolean isSelectable(@Nullable Tab tab) {
            return tab != null
                    && tab.getParent().isPresent()
                    && tab.isVisible()
                    && (tab.isEnabled() || !host.getElement().isEnabled());
        }

        void write(@Nullable Tab selected, boolean fromClient) {
            if (fromClient) {
                crossing.userChanged();
            } else if (showing) {
                crossing.shown();
            }
            if (showing || !host.isAttached()) {
                return;
            }
            if (!fromClient && !SelectionCause.isApplication()) {
                // Tabs were added or removed, and the selection has moved by itself.
                revision++;
                Owner.of(host).changed();
                return;
            }
            tabs.forEach((value, tab) -> {
                if (tab.equals(selected)) {
                    revision++;
                    Owner.of(host).changed();
                    // If it is refused, the selection goes back, as the revision has changed.
                    Refusals.trySet(param, value, host);
                }
            });
        }
    }
}
