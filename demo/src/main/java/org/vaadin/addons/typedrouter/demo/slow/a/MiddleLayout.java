package org.vaadin.addons.typedrouter.demo.slow.a;

import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.demo.slow.Level;
import org.vaadin.addons.typedrouter.demo.slow.SlowLoader;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** Its parent is the layout of the folder above. */
@TypedRoute(value = "a", loader = SlowLoader.Middle.class)
@AnonymousAllowed
public class MiddleLayout extends View implements RouterLayout {

    public MiddleLayout() {
        super("slow-a");
        add(new Level("slow.middle", SlowLoader.Middle.class, new Outlet()));
    }
}
