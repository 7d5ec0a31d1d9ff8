package org.vaadin.addons.typedrouter.support;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.RouterLayout;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** A view that has a handle and logs what happens to it. */
public abstract class Probe extends Div implements BeforeEnterObserver, BeforeLeaveObserver, AfterNavigationObserver {

    public final Navigator nav = Navigator.of(this);

    protected Probe() {
        log("new");
        addAttachListener(event -> log("attach"));
        addDetachListener(event -> log("detach"));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        log("enter");
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        log("leave");
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        log("after");
    }

    protected final void log(String what) {
        Events.add(what + " " + getClass().getSimpleName());
    }

    /** A probe with an outlet, which is not a direct child. */
    public abstract static class Frame extends Probe implements RouterLayout {

        public final Outlet outlet = new Outlet();

        protected Frame() {
            add(new Div(outlet));
        }
    }
}
