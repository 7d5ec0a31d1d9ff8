package org.vaadin.addons.typedrouter.demo.reports;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** Shows while a deferred loader takes its time. */
@AnonymousAllowed
public class PendingView extends View {

    public PendingView() {
        super("pending");
        ProgressBar bar = new ProgressBar();
        bar.setIndeterminate(true);
        bar.getElement().setAttribute("aria-label", "Working out the report");
        add(div("card notice", new H2("Working out the report"), hint("You can go elsewhere meanwhile."), bar));
    }
}
