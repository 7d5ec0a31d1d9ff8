package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.function.SerializableFunction;
import org.vaadin.addons.typedrouter.component.internal.link.LinkTarget;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * A {@link Link} that knows whether the user is at its target or below it. It then has the attributes
 * {@code aria-current="page"} and {@code active}.
 *
 * <p>Paths are compared by whole, decoded segments: a link to {@code /item} is active at {@code /item/15} and not at
 * {@code /items}. A link to the root is active only there.
 */
public class NavLink extends Link {

    private static final long serialVersionUID = 1L;

    private boolean exact;
    private boolean matchSearch;

    /** Makes a link to a destination. */
    public NavLink(String text, Destination destination) {
        this(text, LinkTarget.at(destination), false);
    }

    /** Makes a link to a path, as {@link Link#Link(String, String)} does. */
    public NavLink(String text, String to) {
        this(text, LinkTarget.at(to), false);
    }

    private NavLink(String text, LinkTarget target, boolean matchSearch) {
        super(text, target, null);
        this.matchSearch = matchSearch;
        owner.subscribe(mount -> activeDepth(mount) >= 0, this::showActive);
    }

    /** Makes a link that changes the query, and is active while it would change nothing. */
    public static NavLink toSearch(String text, SerializableFunction<SearchParams, SearchParams> updater) {
        return new NavLink(text, LinkTarget.atSearch(updater), true);
    }

    /** Makes a link that changes a search record, and is active while it would change nothing. */
    public static <T extends Record> NavLink toSearch(
            String text, SearchState<T> state, SerializableFunction<T, T> updater) {
        return new NavLink(text, LinkTarget.atSearch(state, updater), true);
    }

    /** Makes the link active only at its own path, and not below it. */
    public void setExact(boolean exact) {
        this.exact = exact;
        owner.changed();
    }

    /**
     * Makes the link active only while the URL has its search values, in any order of keys. Other keys may be there too,
     * unless the link is also {@linkplain #setExact exact}.
     */
    public void setMatchSearch(boolean matchSearch) {
        this.matchSearch = matchSearch;
        noteDependencies();
    }

    @Override
    final boolean followsSearch() {
        return matchSearch || super.followsSearch();
    }

    /** Tells whether the link is active now. */
    public boolean isActive() {
        return activeDepth(owner.mount()) >= 0;
    }

    /** Returns how many segments the target has, or -1 if the link is not active. */
    final int activeDepth(Mount mount) {
        LinkTarget.Resolved target = resolve(mount);
        return target != null && target.matchesPath(exact) && (!matchSearch || target.matchesSearch(exact))
                ? target.depth()
                : -1;
    }

    private void showActive(boolean active) {
        setOrRemove("aria-current", active ? "page" : null);
        getElement().setAttribute("active", active);
    }
}
