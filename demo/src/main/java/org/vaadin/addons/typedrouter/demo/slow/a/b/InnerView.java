package org.vaadin.addons.typedrouter.demo.slow.a.b;

import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.demo.Pages.Slow;
import org.vaadin.addons.typedrouter.demo.slow.Level;
import org.vaadin.addons.typedrouter.demo.slow.SlowLoader;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** The page at {@code /slow/:n/a/b}. */
@TypedRoute(value = "b", destination = Slow.class, loader = SlowLoader.Inner.class)
@AnonymousAllowed
public class InnerView extends View {

    public InnerView() {
        super("slow-b");
        add(new Level("slow.inner", SlowLoader.Inner.class));
    }
}
