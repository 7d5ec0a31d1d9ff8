package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.ShopRoutes;
import org.vaadin.addons.typedrouter.demo.product.BrokenView;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Takes the place of the route that failed. The layouts around it stay, and the cause goes to the log. */
@AnonymousAllowed
@Explained(
        value = "error",
        with = {BrokenView.class, ShopRoutes.class})
public class ErrorView extends View {

    private final Navigator nav = Navigator.of(this);

    public ErrorView() {
        super("error");
        add(div(
                "card notice",
                VaadinIcon.WARNING.create(),
                text("error", new H2()),
                hint("error.rest"),
                div(
                        "row wrap",
                        id("retry", button("tryAgain", nav::retry)),
                        id("up", text("goUp", new Link("", ".."))))));
    }
}
