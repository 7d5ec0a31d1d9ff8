package docs;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import jakarta.validation.constraints.Min;
import org.vaadin.addons.typedrouter.schema.UrlDefault;

/** The examples of signals in docs/vaadin-25.md. */
public class SignalsPage {

    record Paging(@Min(1) @UrlDefault("1") int page) {}

    public static Span whereAmI(UI ui) {
        Span location = new Span();
        location.bindText(ui.routerStateSignal().map(state -> state.location().getPathWithQueryParameters()));
        return location;
    }
}
