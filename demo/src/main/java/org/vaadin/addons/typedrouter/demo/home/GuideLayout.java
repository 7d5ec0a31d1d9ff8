package org.vaadin.addons.typedrouter.demo.home;

import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** A stack of pages. The stylesheet slides them by {@code html[data-route-transition]}, also on Back and Forward. */
@AnonymousAllowed
public class GuideLayout extends View implements RouterLayout {

    public GuideLayout() {
        super("guide");
        Outlet outlet = new Outlet();
        outlet.setTransition("guide-step");
        add(
                new H1("The router in three steps"),
                hint("Go on, then press Back: the pages slide the way you go."),
                outlet);
    }
}
