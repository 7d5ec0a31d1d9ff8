package servlet;

import com.vaadin.flow.component.html.Div;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** Its route is generated, and found with no Spring. */
@TypedRoute("about")
public class AboutView extends Div {

    public AboutView() {
        setId("about");
        add(new Link("Lamp", new Routes.Product(42)));
    }
}
