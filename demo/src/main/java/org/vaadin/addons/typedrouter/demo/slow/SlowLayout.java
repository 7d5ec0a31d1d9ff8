package org.vaadin.addons.typedrouter.demo.slow;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.Preload;
import org.vaadin.addons.typedrouter.demo.Pages.Slow;
import org.vaadin.addons.typedrouter.demo.shell.Shell;
import org.vaadin.addons.typedrouter.demo.slow.a.MiddleLayout;
import org.vaadin.addons.typedrouter.demo.slow.a.b.InnerView;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** The first level. It names its parent, as that is in the handwritten tree. */
@TypedRoute(value = "slow/:n", parent = Shell.class, loader = SlowLoader.Outer.class, titleKey = "slow")
@AnonymousAllowed
@Explained(
        value = "slow",
        with = {MiddleLayout.class, InnerView.class, SlowLoader.class, Level.class})
public class SlowLayout extends View implements RouterLayout {

    public SlowLayout() {
        super("slow");
        Link next = id("slow-next", text("slow.next", new Link("", ".")));
        Link preloaded = id("slow-preload", text("slow.preload", new Link("", ".")));
        preloaded.setPreload(Preload.INTENT);
        Navigator.of(this).params(Slow.class).subscribe(slow -> {
            next.setDestination(new Slow(slow.n() + 1));
            preloaded.setDestination(new Slow(slow.n() + 100));
        });
        add(
                text("slow", new H1()),
                div("row wrap", next, preloaded),
                new Level("slow.outer", SlowLoader.Outer.class, new Outlet()));
    }
}
