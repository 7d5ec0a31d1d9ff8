package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouterLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Converts between the router's URLs and chains and Flow's. */
final class Locations {

    private Locations() {}

    static Location toLocation(String path, SearchParams search) {
        List<String> segments = PathText.split(path);
        return new Location(segments.isEmpty() ? List.of("") : segments, search.toQueryParameters());
    }

    /** Gives nothing for a path that a browser would not keep as it is. */
    static Optional<AppUrl> toUrl(Location location) {
        // ui.navigate("a?b=c#d") leaves the query and the fragment in the path.
        return AppUrl.tryParse("/" + location.getPath().replaceFirst("^/+", ""))
                .map(url -> location.getQueryParameters().getParameters().isEmpty()
                        ? url
                        : url.withSearch(SearchParams.from(location.getQueryParameters())));
    }

    static List<Class<? extends Component>> chainOf(BeforeEvent event) {
        return chainOf(event.getNavigationTarget(), event.getLayouts());
    }

    /** Flow lists layouts innermost first, and the router outermost first. */
    @SuppressWarnings("unchecked")
    static List<Class<? extends Component>> chainOf(Class<?> view, List<Class<? extends RouterLayout>> layouts) {
        List<Class<? extends Component>> chain = new ArrayList<>(layouts.size() + 1);
        for (int i = layouts.size() - 1; i >= 0; i--) {
            chain.add((Class<? extends Component>) layouts.get(i));
        }
        chain.add((Class<? extends Component>) view);
        return chain;
    }

    @SuppressWarnings("unchecked")
    static List<Class<? extends RouterLayout>> layoutsOf(List<Class<? extends Component>> chain) {
        List<Class<? extends RouterLayout>> layouts = new ArrayList<>(chain.size());
        for (int i = chain.size() - 2; i >= 0; i--) {
            layouts.add((Class<? extends RouterLayout>) chain.get(i));
        }
        return layouts;
    }
}
