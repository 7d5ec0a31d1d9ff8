package org.vaadin.addons.typedrouter.navigation.internal.handle;

import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.Fragments;

/** Spells a router's URL for an anchor. That depends on where the router keeps its location. */
final class Hrefs {

    private Hrefs() {}

    static String of(AppUrl url, RouterContext router) {
        Environment environment = router.environment();
        Mount outer = router.outer();
        if (outer == null) {
            return environment.isHostPage()
                    ? "?" + url.toString().replaceFirst("^/\\??", "")
                    : environment.toPublic(url).toHref();
        }
        // A location in memory has no address, so a new tab gets the page that the router is on.
        boolean inHash = ((RouterFrame) environment.host()).isInHash();
        if (outer.page().environment().isHostPage()) {
            return inHash ? "#" + url : "";
        }
        AppUrl page = outer.state().location().address();
        return RouterContext.of(outer).href(inHash ? Fragments.with(page, url.toString()) : page);
    }
}
