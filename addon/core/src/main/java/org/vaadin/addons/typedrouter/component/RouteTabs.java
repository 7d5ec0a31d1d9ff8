package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.Synchronize;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;

/**
 * Tabs of links, whose selection follows the URL.
 *
 * <pre>{@code
 * add(new RouteTabs(new NavLink("Overview", "."), new NavLink("Reviews", "reviews")), new Outlet());
 * }</pre>
 *
 * <p>The selected tab is the one whose link is active and has the longest path, or none. Only the URL decides: when a
 * navigation is blocked, or code selects a tab, the selection goes back. To change it from code, navigate.
 */
public class RouteTabs extends Tabs {

    private static final long serialVersionUID = 1L;

    private record Selection(int wanted, int actual) {}

    private final Owner owner = Owner.of(this);

    /** Makes a tab for each link. */
    public RouteTabs(NavLink... links) {
        setAutoselect(false);
        for (NavLink link : links) {
            addLink(link);
        }
        addSelectedChangeListener(event -> owner.changed());
        owner.follow(mount -> new Selection(activeIndex(mount), getSelectedIndex()), this::show);
    }

    /** Adds a tab for a link, and returns it. */
    public final Tab addLink(NavLink link) {
        // The tab takes the focus, and clicks its link on Enter and Space.
        link.setTabIndex(-1);
        Tab tab = new Tab(link);
        // A tab may hold nothing that is interactive. So assistive technology sees only the tab, named by the link's
        // text. WebKit takes no name from a group, and axe takes a link with no role for a control.
        link.setRole("paragraph");
        link.getElement().setAttribute("aria-hidden", "true");
        link.owner.subscribe(mount -> link.getId(), id -> labelBy(link, tab));
        add(tab);
        link.owner.subscribe(link::isHiddenAsDenied, denied -> tab.setVisible(!denied));
        return tab;
    }

    // The browser tells of its selection after a click. Telling of each change would cost Back a second request.
    @Override
    @Synchronize(property = "selected", value = "typed-tab-click")
    public int getSelectedIndex() {
        return super.getSelectedIndex();
    }

    private static void labelBy(NavLink link, Tab tab) {
        String id = link.getId().orElseGet(() -> "tab-link-" + LinkClicks.newId());
        link.setId(id);
        tab.getElement().setAttribute("aria-labelledby", id);
    }

    private int activeIndex(Mount mount) {
        int best = -1;
        int bestDepth = -1;
        for (int i = 0; i < getTabCount(); i++) {
            Tab tab = getTabAt(i);
            int depth = tab.getChildren()
                    .mapToInt(child -> child instanceof NavLink link ? link.activeDepth(mount) : -1)
                    .max()
                    .orElse(-1);
            if (depth > bestDepth && tab.getElement().isEnabled()) {
                best = i;
                bestDepth = depth;
            }
        }
        return best;
    }

    private void show(Selection selection) {
        if (selection.wanted() != selection.actual()) {
            setSelectedIndex(selection.wanted());
        }
    }
}
