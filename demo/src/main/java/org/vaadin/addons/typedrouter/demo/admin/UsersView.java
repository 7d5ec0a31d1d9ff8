package org.vaadin.addons.typedrouter.demo.admin;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;

import com.vaadin.flow.component.avatar.Avatar;
import com.vaadin.flow.component.html.H2;
import jakarta.annotation.security.PermitAll;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** Asks only for a login. The layout above asks for the role. */
@PermitAll
@Explained(
        value = "users",
        with = {AdminLayout.class, UsersLoader.class, AdminRoutes.class})
public class UsersView extends View {

    public UsersView() {
        super("users");
        addClassName("card");
        add(text("users", new H2()));
        for (UsersLoader.Account account :
                Navigator.of(this).data(UsersLoader.class).get()) {
            add(div(
                    "entry",
                    new Avatar(account.name()),
                    new Link("@" + account.name(), new Profile(account.name())),
                    hint(account.role())));
        }
    }
}
