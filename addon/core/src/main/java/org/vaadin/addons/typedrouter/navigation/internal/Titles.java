package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.HasDynamicTitle;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.MatchedRoute;

/** Sets the page's title: a view's dynamic one, the innermost route's, the view's annotation, or an outer route's. */
final class Titles implements Serializable {

    private static final long serialVersionUID = 1L;

    private final UiRouter router;
    private @Nullable String current;
    private @Nullable Locale locale;

    Titles(UiRouter router) {
        this.router = router;
    }

    @Nullable
    String current() {
        return current;
    }

    void update(Screen screen) {
        locale = router.ui.getLocale();
        current = titleOf(screen);
        router.flow.setTitle(current);
    }

    /** Follows loader data that has changed with no navigation. */
    void refresh() {
        Screen top = router.stage.top();
        if (hasRouteTitles(top) && !titleOf(top).equals(current)) {
            update(top);
        }
    }

    /** Follows the UI's locale on a typed route. A title that the application has set since stays, if ours is the same. */
    void followLocale() {
        Screen top = router.stage.top();
        if (!router.ui.getLocale().equals(locale) && top.matched() != null) {
            locale = router.ui.getLocale();
            if (!titleOf(top).equals(current)) {
                update(top);
            }
        }
    }

    private static boolean hasRouteTitles(Screen screen) {
        Matched matched = screen.matched();
        return matched != null && MatchedRoute.anyTitled(matched);
    }

    private String titleOf(Screen screen) {
        List<Component> instances = screen.instances();
        for (Component instance : instances) {
            String dynamic = instance instanceof HasDynamicTitle titled ? titled.getPageTitle() : null;
            if (dynamic != null) {
                return dynamic;
            }
        }
        List<RouteMatch> routes = hasRouteTitles(screen) ? screen.describe().subList(0, screen.limit) : List.of();
        String title = routes.isEmpty() || screen.standIn != null
                ? ""
                : routes.get(routes.size() - 1).title().orElse("");
        if (title.isEmpty() && !instances.isEmpty()) {
            title = router.flow.declaredTitle(
                    instances.get(0), screen.flowParameters(), screen.url().search());
        }
        for (int level = routes.size() - 1; level >= 0 && title.isEmpty(); level--) {
            title = routes.get(level).title().orElse("");
        }
        return title;
    }
}
