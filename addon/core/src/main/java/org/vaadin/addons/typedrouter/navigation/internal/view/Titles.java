package org.vaadin.addons.typedrouter.navigation.internal.view;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.HasDynamicTitle;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteTitles;

/** Sets the page's title: a view's dynamic one, the innermost route's, the view's annotation, or an outer route's. */
public final class Titles implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final ViewHost host;
    private @Nullable String current;
    private @Nullable Locale locale;

    public Titles(Environment environment, ViewHost host) {
        this.environment = environment;
        this.host = host;
    }

    public @Nullable String current() {
        return current;
    }

    public void update(Page page) {
        locale = environment.locale();
        current = titleOf(page);
        host.setTitle(current);
    }

    /** Follows loader data that has changed with no navigation. */
    public void followData(Page page) {
        if (RouteTitles.exist(page.state()) && !titleOf(page).equals(current)) {
            update(page);
        }
    }

    /** Follows the UI's locale on a typed route. A title that the application has set since stays, if ours is the same. */
    public void followLocale(Page page) {
        if (!environment.locale().equals(locale) && !page.state().target().isStock()) {
            locale = environment.locale();
            if (!titleOf(page).equals(current)) {
                update(page);
            }
        }
    }

    /** Works out the title of any page. The views of one that is being built may be half made, and are not asked. */
    public static String titleOf(Page page) {
        for (Component instance : page.isBuilding() ? List.<Component>of() : page.instances()) {
            String dynamic = instance instanceof HasDynamicTitle titled ? titled.getPageTitle() : null;
            if (dynamic != null) {
                return dynamic;
            }
        }
        return RouteTitles.of(page.state(), page.environment().app(), true);
    }
}
