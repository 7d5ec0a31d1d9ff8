package org.vaadin.addons.typedrouter.demo.desk;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Ticket;
import org.vaadin.addons.typedrouter.demo.ui.TranslatedDiv;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;

/** One tab of the desk. It has one ticket for all its life, so it reads the id once. */
@AnonymousAllowed
public class TicketView extends TranslatedDiv {

    public TicketView() {
        int id = Navigator.of(this).params(Ticket.class).get().id();
        TextField pane = id("pane", label("pane", new TextField()));
        pane.setValueChangeMode(ValueChangeMode.LAZY);
        SearchParam.of(this, "pane", String.class, "").bind(pane);

        TextField draft = id("draft", label("reply", new TextField()));
        draft.setValueChangeMode(ValueChangeMode.EAGER);
        LeaveConfirmation.whenChanged(this, () -> !draft.isEmpty());

        H2 heading = new H2();
        translate(() -> {
            heading.setText(getTranslation("ticket", String.valueOf(id)));
            pane.setHelperText(getTranslation("pane.help"));
            draft.setHelperText(getTranslation("reply.help"));
        });
        addClassName("card");
        add(
                heading,
                pane,
                draft,
                div(
                        "row actions",
                        id("open-next", text("ticket.next", new Link("", new Ticket(id % Integer.MAX_VALUE + 1))))));
    }
}
