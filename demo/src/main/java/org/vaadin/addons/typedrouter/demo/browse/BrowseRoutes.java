package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import org.vaadin.addons.typedrouter.demo.Pages.File;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.Pages.Tag;
import org.vaadin.addons.typedrouter.route.RouteNode;

/** Three kinds of path value: any text, one with a prefix, and the rest of the path. */
public final class BrowseRoutes {

    private BrowseRoutes() {}

    public static RouteNode tag() {
        return route("tags/:name", Tag.class, TagLayout.class)
                .title(match -> match.params(Tag.class).name())
                .children(route("details", TagDetailsView.class).titleKey("details"));
    }

    public static RouteNode profile() {
        return route("@:user", Profile.class, ProfileView.class)
                .title(match -> "@" + match.params(Profile.class).user());
    }

    public static RouteNode files() {
        return route("files/*", File.class, FilesView.class).titleKey("files");
    }
}
