package org.vaadin.addons.typedrouter.demo.admin;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;

import com.vaadin.flow.component.avatar.Avatar;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import jakarta.annotation.security.PermitAll;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.ui.View;

/** Open to anyone who is logged in, as far as it alone goes. */
@PermitAll
public class UsersView extends View {

    public UsersView() {
        super("users");
        addClassName("card");
        add(new H2("Users"), user("admin", "Administrator"), user("clerk", "Clerk"));
    }

    private static Div user(String name, String role) {
        return div("entry", new Avatar(name), new Link("@" + name, new Profile(name)), hint(role));
    }
}
