package org.vaadin.addons.typedrouter.demo.reports;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** Shows while a deferred loader takes its time. */
@AnonymousAllowed
@Explained(
        value = "stockValue",
        with = {StockView.class, ReportRoutes.class})
public class PendingView extends View {

    public PendingView() {
        super("pending");
        ProgressBar bar = new ProgressBar();
        bar.setIndeterminate(true);
        translate(() -> bar.getElement().setAttribute("aria-label", getTranslation("pending")));
        add(div("card notice", text("pending", new H2()), hint("pending.meanwhile"), bar));
    }
}
