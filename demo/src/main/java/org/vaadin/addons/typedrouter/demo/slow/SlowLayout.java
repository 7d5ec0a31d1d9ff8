package org.vaadin.addons.typedrouter.demo.slow;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.Preload;
import org.vaadin.addons.typedrouter.demo.Pages.Slow;
import org.vaadin.addons.typedrouter.demo.shell.Shell;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** The first level. It names its parent, as that is in the handwritten tree. */
@TypedRoute(value = "slow/:n", parent = Shell.class, loader = SlowLoader.Outer.class, title = "Parallel loaders")
@AnonymousAllowed
public class SlowLayout extends View implements RouterLayout {

    public SlowLayout() {
        super("slow");
        Link next = id("slow-next", new Link("Next, in 300 ms", "."));
        Link preloaded = id("slow-preload", new Link("Hover here first, then click: no wait", "."));
        preloaded.setPreload(Preload.INTENT);
        Navigator.of(this).params(Slow.class).subscribe(slow -> {
            next.setDestination(new Slow(slow.n() + 1));
            preloaded.setDestination(new Slow(slow.n() + 100));
        });
        add(
                new H1("Parallel loaders"),
                hint("Each level has a loader that takes 300 ms. They start together."),
                div("row", next, preloaded),
                new Level("Outer layout", SlowLoader.Outer.class, new Outlet()));
    }
}
