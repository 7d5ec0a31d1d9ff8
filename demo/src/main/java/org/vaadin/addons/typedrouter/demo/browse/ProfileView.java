package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.avatar.Avatar;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.demo.Pages;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** A parameter with a prefix: {@code /@:user}. */
@AnonymousAllowed
@Explained(
        value = "profile",
        with = {BrowseRoutes.class, Pages.class})
public class ProfileView extends View {

    private final Navigator nav = Navigator.of(this);

    public ProfileView() {
        super("profile");
        Avatar avatar = new Avatar();
        H1 user = id("user", new H1());
        nav.params(Profile.class).subscribe(profile -> {
            avatar.setName(profile.user());
            user.setText(profile.user());
        });

        add(div("card notice", avatar, user, hint("profile"), new OpenByName("user", Profile::new)), new PathKinds());
    }
}
