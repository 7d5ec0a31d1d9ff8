package org.vaadin.addons.typedrouter.demo.help;

import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.validation.constraints.Positive;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Help topics in the hash, as in {@code /help#/topics/2}. They can be shared and reloaded, and the page's own route stays. */
@AnonymousAllowed
public class HelpView extends View {

    record Topic(@Positive int number) implements Destination {}

    static RouteTree routes() {
        return RouteTree.of(route("topics/:number", Topic.class, TopicView.class));
    }

    public HelpView() {
        super("help");
        add(new H1("Help"), hint("The topic is after the # of the address. Try Back, a reload, or another number."));
        add(new NestedRouter(HelpView::routes, RouterHistory.hash(new Topic(1))));
    }
}
