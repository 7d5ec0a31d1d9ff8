package org.vaadin.addons.typedrouter.demo.help;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Help topics in the hash, as in {@code /help#/topics/2}. They can be shared and reloaded, and the page's own route stays. */
@AnonymousAllowed
@Explained(
        value = "help",
        with = {TopicView.class})
public class HelpView extends View {

    static final int TOPICS = 10;

    record Topic(@Min(1) @Max(TOPICS) int number) implements Destination {}

    static RouteTree routes() {
        return RouteTree.of(route("topics/:number", Topic.class, TopicView.class));
    }

    public HelpView() {
        super("help");
        add(text("help", new H1()));
        add(new NestedRouter(HelpView::routes, RouterHistory.hash(new Topic(1))));
    }
}
