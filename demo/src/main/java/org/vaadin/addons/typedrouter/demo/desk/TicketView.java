package org.vaadin.addons.typedrouter.demo.desk;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Ticket;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;

/** One tab of the desk. It has one ticket for all its life, so it reads the id once. */
@AnonymousAllowed
public class TicketView extends Div {

    public TicketView() {
        int id = Navigator.of(this).params(Ticket.class).get().id();
        TextField pane = id("pane", new TextField("Pane"));
        pane.setHelperText("In the URL, and this tab's own.");
        pane.setValueChangeMode(ValueChangeMode.LAZY);
        SearchParam.of(this, "pane", String.class, "").bind(pane);

        TextField draft = id("draft", new TextField("Draft reply"));
        draft.setHelperText("Not in the URL. You are asked before it is lost.");
        draft.setValueChangeMode(ValueChangeMode.EAGER);
        LeaveConfirmation.whenChanged(this, () -> !draft.isEmpty());

        addClassName("card");
        add(
                new H2("Ticket " + id),
                pane,
                draft,
                div(
                        "row actions",
                        id("open-next", new Link("Open the next ticket", new Ticket(id % Integer.MAX_VALUE + 1)))));
    }
}
