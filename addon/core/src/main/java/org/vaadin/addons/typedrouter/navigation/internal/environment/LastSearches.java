package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.server.VaadinSession;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The searches that a session's users have last seen at the routes which remember theirs. */
public final class LastSearches implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final int MAX_PLACES = 100;

    /** Whose search it is, and where. The list tells a route from that of another router at the same path. */
    public record Place(StateOwner owner, String path, String list) implements Serializable {}

    /**
     * The last search of one list.
     *
     * @param chosen false while the user has only seen the list with no search, so that their default view still applies
     */
    public record Seen(SearchParams search, boolean chosen) implements Serializable {}

    private final Map<Place, Seen> byPlace = new LinkedHashMap<>();

    public static LastSearches of(VaadinSession session) {
        LastSearches known = session.getAttribute(LastSearches.class);
        if (known == null) {
            known = new LastSearches();
            session.setAttribute(LastSearches.class, known);
        }
        return known;
    }

    public @Nullable Seen at(Place place) {
        return byPlace.get(place);
    }

    public void note(Place place, SearchParams search) {
        Seen before = byPlace.remove(place);
        byPlace.put(place, new Seen(search, !search.isEmpty() || (before != null && before.chosen())));
        if (byPlace.size() > MAX_PLACES) {
            byPlace.remove(byPlace.keySet().iterator().next());
        }
    }
}
