package org.vaadin.addons.typedrouter.demo.browse;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;
import static org.vaadin.addons.typedrouter.demo.ui.Html.id;

import com.vaadin.flow.component.avatar.Avatar;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.demo.Pages.Profile;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;

/** A parameter with a prefix: {@code /@:user}. */
@AnonymousAllowed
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

        TextField other = id("new-user", new TextField("Another user"));
        other.setMaxLength(100);
        Button open = id("open-user", new Button("Open", click -> nav.navigate(new Profile(other.getValue()))));
        add(div("card notice", avatar, user, hint("Staff profile"), div("row filters", other, open)));
    }
}
