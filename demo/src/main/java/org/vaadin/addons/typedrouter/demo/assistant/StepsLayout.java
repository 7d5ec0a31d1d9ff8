package org.vaadin.addons.typedrouter.demo.assistant;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.vaadin.addons.typedrouter.component.Outlet;

/** Stays while the steps change, and hands the answers down to each. */
@AnonymousAllowed
public class StepsLayout extends Div implements RouterLayout {

    /** The answers so far, by the number of their step. */
    record Answers(Map<Integer, String> byStep) implements Serializable {}

    public StepsLayout() {
        Outlet outlet = new Outlet();
        outlet.setContext(Answers.class, new Answers(new HashMap<>()));
        add(outlet);
    }
}
