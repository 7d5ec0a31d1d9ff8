package lab.embedded;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.WebComponentExporter;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.webcomponent.WebComponent;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;

public class HelpWidget extends Div {

    public static class Exporter extends WebComponentExporter<HelpWidget> {
        public Exporter() {
            super("help-widget");
        }

        @Override
        protected void configureInstance(WebComponent<HelpWidget> webComponent, HelpWidget widget) {}
    }

    record Topic(int number) implements Destination {}

    public HelpWidget() {
        add(new NestedRouter(HelpWidget::routes, RouterHistory.hash(new Topic(1))));
    }

    static RouteTree routes() {
        return RouteTree.of(route("topics/:number", Topic.class, TopicView.class));
    }

    public static class TopicView extends Div {
        public TopicView() {
            int number = Navigator.of(this).params(Topic.class).get().number();
            add(new H2("Topic " + number), new Link("Next", new Topic(number + 1)));
        }
    }
}
