package bundle;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;

/** No route leads here, so an optimized bundle must lack it. */
@Tag("unused-badge")
@JsModule("./unused-badge.js")
public class UnusedBadge extends Component {}
