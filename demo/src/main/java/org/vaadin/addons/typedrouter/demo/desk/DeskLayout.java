package org.vaadin.addons.typedrouter.demo.desk;

import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.demo.Pages.Ticket;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** Support tickets, each in a tab of its own. */
@AnonymousAllowed
@Explained(
        value = "desk",
        with = {TicketView.class, DeskRoutes.class})
public class DeskLayout extends View implements RouterLayout {

    public DeskLayout() {
        super("desk");
        Workspace workspace = new Workspace();
        workspace.getOutlet().setFallback(text("ticket.first", new Link("", new Ticket(1))));
        add(text("desk", new H1()), id("workspace", workspace));
    }
}
