package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.router.RouteParameters;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The titles that Flow gives to the classes of views: by {@code @PageTitle} and, from Vaadin 25.2 on, by a generator. */
public interface ViewTitles {

    static ViewTitles of(RouterApp app) {
        return app.sharedIfMade(ViewTitles.class).orElseThrow();
    }

    /** Returns an empty string if there is none. */
    String titleOf(Class<?> view, RouteParameters parameters, SearchParams search);
}
