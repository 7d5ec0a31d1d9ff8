package org.vaadin.addons.typedrouter.flow.interop;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouterLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Converts between the router's URLs and chains and Flow's. */
public final class Locations {

    private Locations() {}

    public static Location toLocation(String path, SearchParams search) {
        List<String> segments = PathText.split(path);
        return new Location(segments.isEmpty() ? List.of("") : segments, search.toQueryParameters());
    }

    /** Returns the path as Flow was given it, which may have characters that a URL would escape. */
    public static String pathOf(Location location) {
        return "/" + location.getPath();
    }

    /** Gives nothing for a path that a browser would not keep as it is. */
    public static Optional<AppUrl> toUrl(Location location) {
        // ui.navigate("a?b=c#d") leaves the query and the fragment in the path.
        return toUrl(location.getPath()).map(url -> withQueryOf(location, url));
    }

    public static Optional<AppUrl> toUrl(String path) {
        return AppUrl.tryParse("/" + (path.startsWith("/") ? path.replaceFirst("^/+", "") : path));
    }

    /** Like {@link #toUrl}, leaving out the segments that cannot be read. It is for reporting, never for routing. */
    public static AppUrl toNearestUrl(Location location) {
        return toUrl(location).orElseGet(() -> {
            String readable = location.getSegments().stream()
                    .filter(segment -> toUrl(segment).isPresent())
                    .collect(Collectors.joining("/"));
            return withQueryOf(location, toUrl(readable).orElseGet(() -> AppUrl.parse("/")));
        });
    }

    private static AppUrl withQueryOf(Location location, AppUrl url) {
        return location.getQueryParameters().getParameters().isEmpty()
                ? url
                : url.withSearch(SearchParams.from(location.getQueryParameters()));
    }

    public static List<Class<? extends Component>> chainOf(BeforeEvent event) {
        return chainOf(event.getNavigationTarget(), event.getLayouts());
    }

    /** Flow lists layouts innermost first, and the router outermost first. */
    @SuppressWarnings("unchecked")
    public static List<Class<? extends Component>> chainOf(Class<?> view, List<Class<? extends RouterLayout>> layouts) {
        List<Class<? extends Component>> chain = new ArrayList<>(layouts.size() + 1);
        for (int i = layouts.size() - 1; i >= 0; i--) {
            // Flow allows a layout that is no component. It can hold no handle.
            if (Component.class.isAssignableFrom(layouts.get(i))) {
                chain.add((Class<? extends Component>) layouts.get(i));
            }
        }
        chain.add((Class<? extends Component>) view);
        return chain;
    }

    @SuppressWarnings("unchecked")
    public static List<Class<? extends RouterLayout>> layoutsOf(List<Class<? extends Component>> chain) {
        List<Class<? extends RouterLayout>> layouts = new ArrayList<>(chain.size());
        for (int i = chain.size() - 2; i >= 0; i--) {
            layouts.add((Class<? extends RouterLayout>) chain.get(i));
        }
        return layouts;
    }
}
