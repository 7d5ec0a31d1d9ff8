package bundle;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** Nothing but its generated route leads the bundle's scanner to it. */
@TypedRoute(value = "annotated", parent = Routes.Shell.class)
@Tag("annotated-badge")
@JsModule("./annotated-badge.js")
public class AnnotatedBadge extends Component {}
