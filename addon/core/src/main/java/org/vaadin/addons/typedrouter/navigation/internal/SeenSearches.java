package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.dom.Element;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.matching.RememberedSearch;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;

/** Notes the last search of each list that shows, and names its view for the script, which keeps the scroll position under that name. */
final class SeenSearches {

    private static final String NAME = "data-recall";

    private SeenSearches() {}

    static void note(RouterViews views) {
        if (!views.isBlank() && views.page().environment().table().remembersSearches()) {
            Stream.of(views.page(), views.top()).distinct().forEach(SeenSearches::note);
        }
    }

    private static void note(Page page) {
        RouteState state = page.state();
        if (state.error() != null || state.isPending() || state.hasUncheckedSearch()) {
            return;
        }
        for (RememberedSearch list : RememberedSearch.shownBy(page.environment(), state.target())) {
            page.mounts().stream()
                    .filter(mount -> mount.level() >= list.route().level() && mount.hasInstance())
                    .findFirst()
                    .ifPresent(mount -> note(page, list, mount.instance().getElement()));
        }
    }

    /** Only a change counts, or a tab in the background would undo what the user does in another. A bad URL is not worth returning to. */
    private static void note(Page page, RememberedSearch list, Element view) {
        String name = list.nameAt(page.state().url());
        if (!name.equals(view.getAttribute(NAME))
                && list.route().ownRecords().stream()
                        .allMatch(type -> page.search().read(type).violations().isEmpty())) {
            view.setAttribute(NAME, name);
            list.note(page.state().url());
            page.environment().roundTrip().routeChanged();
        }
    }
}
