package org.vaadin.addons.typedrouter.component.internal.workspace;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.Tab;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.component.RouteTabs;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/**
 * The row of a workspace's tabs. A tab may hold nothing interactive, so the cross in each is for the mouse alone. The keyboard has Delete,
 * and everyone has the button at the end.
 */
public final class WorkspaceBar extends Div {

    private static final long serialVersionUID = 1L;

    private static final String CROSS = "\u00d7";

    private record Item(Tab tab, NavLink link, Span unsaved) implements Serializable {}

    private final OpenTabs open;
    private final RouteTabs row = new RouteTabs();
    private final Button close = new Button();
    private final Map<String, Item> items = new HashMap<>();

    /** The key of the tab that has been asked to close from the keyboard, whose focus must go somewhere. */
    private @Nullable String focused;

    public WorkspaceBar(OpenTabs open) {
        this.open = open;
        getStyle().set("align-items", "center");
        row.getStyle().set("flex", "1").set("min-width", "0");
        close.addThemeNames("tertiary", "small");
        close.getElement().setAttribute("data-close-tab", "selected");
        close.addClickListener(click -> {
            // The second click of a double click would close the tab that has come in place of the first.
            if (click.getClickCount() < 2) {
                open.close(null);
            }
        });
        add(row, close);
    }

    /** Returns the id of the selected tab's element, or null. */
    public @Nullable String show(List<OpenTabs.Look> tabs, Locale locale) {
        Set<String> keys = tabs.stream().map(OpenTabs.Look::key).collect(Collectors.toSet());
        items.entrySet().removeIf(item -> {
            if (!keys.contains(item.getKey())) {
                row.remove(item.getValue().tab());
            }
            return !keys.contains(item.getKey());
        });
        Tab selected = null;
        for (int position = 0; position < tabs.size(); position++) {
            OpenTabs.Look look = tabs.get(position);
            Item item = items.computeIfAbsent(look.key(), key -> add(look));
            item.link().setText(look.title());
            // A click on the selected tab is to change nothing.
            item.link().setPath(look.selected() ? look.url().toString() : look.path());
            item.unsaved().setVisible(look.unsaved());
            item.tab().getElement().setAttribute("data-unsaved", look.unsaved());
            item.tab()
                    .getElement()
                    .setAttribute("aria-description", look.unsaved() ? Messages.get("workspace.unsaved", locale) : "");
            if (row.indexOf(item.tab()) != position) {
                row.addTabAtIndex(position, item.tab());
            }
            selected = look.selected() ? item.tab() : selected;
        }
        if (focused != null && !keys.contains(focused)) {
            focused = null;
            Optional.ofNullable(selected)
                    .ifPresent(tab -> tab.getElement().executeJs("setTimeout(() => this.focus())"));
        }
        getStyle().set("display", tabs.isEmpty() ? "none" : "flex");
        row.getElement().setAttribute("aria-label", Messages.get("workspace.tabs", locale));
        close.setText(Messages.get("workspace.close", locale));
        close.setEnabled(selected != null);
        return selected == null ? null : selected.getId().orElseThrow();
    }

    private Item add(OpenTabs.Look look) {
        String key = look.key();
        NavLink link = new NavLink(look.title(), look.path());
        Tab tab = row.addLink(link);
        tab.setId("tab-" + LinkClicks.newId());
        tab.getElement().setAttribute("data-tab", key).setAttribute("aria-keyshortcuts", "Delete");
        tab.getElement()
                .addEventListener("keydown", event -> {
                    focused = key;
                    open.close(key);
                })
                .setFilter("event.key === 'Delete' && !event.repeat");
        Span unsaved = mark("\u2022");
        Span cross = mark(CROSS);
        cross.getElement().setAttribute("data-close-tab", key);
        // Above the link, which the theme stretches over the whole tab.
        cross.getStyle().set("position", "relative").set("cursor", "pointer");
        unsaved.getStyle().set("pointer-events", "none");
        cross.getElement()
                .addEventListener("click", event -> open.close(key))
                .setFilter("event.detail < 2")
                .stopPropagation();
        tab.add(unsaved, cross);
        return new Item(tab, link, unsaved);
    }

    private static Span mark(String sign) {
        Span mark = new Span(sign);
        mark.getElement().setAttribute("aria-hidden", "true");
        mark.getStyle().set("padding", "0.25em 0.4em");
        return mark;
    }
}
