package boot3;

import com.vaadin.flow.component.html.Div;
import org.springframework.beans.factory.annotation.Autowired;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** Its route is generated, and it has a method that Spring calls. */
@TypedRoute(value = "about", parent = App.Shell.class)
public class AboutView extends Div {

    @Autowired
    void showLinkWith(RouteUrls urls) {
        setId("about");
        setText(urls.urlOf(new App.Product(7)).toString());
    }
}
