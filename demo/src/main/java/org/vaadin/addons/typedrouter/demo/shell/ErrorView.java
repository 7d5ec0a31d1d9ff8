package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Takes the place of the route that failed. The layouts around it stay, and the cause goes to the log. */
@AnonymousAllowed
public class ErrorView extends View {

    private final Navigator nav = Navigator.of(this);

    public ErrorView() {
        super("error");
        add(div(
                "card notice",
                VaadinIcon.WARNING.create(),
                new H2("This part could not be shown"),
                hint("The rest of the page still works."),
                div(
                        "row",
                        id("retry", new Button("Try again", click -> nav.retry())),
                        id("up", new Link("Go up", "..")))));
    }
}
