package unprocessed;

import com.vaadin.flow.component.html.Div;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** These tests are compiled without the processor. */
@TypedRoute("forgotten")
public class ForgottenView extends Div {}
