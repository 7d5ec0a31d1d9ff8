package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;
import static org.vaadin.addons.typedrouter.demo.ui.Html.hint;

import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.SearchState;

/** Spring Security's login page: a stock view, which the route tree gives a typed link. */
@Route(value = "login", layout = Shell.class)
@PageTitle("Log in")
@AnonymousAllowed
public class LoginView extends View {

    /** Spring Security answers a wrong password with {@code ?error}. */
    record Attempt(boolean error) {}

    public LoginView() {
        super("login");
        LoginForm form = new LoginForm();
        form.setAction("login");
        form.setForgotPasswordButtonVisible(false);
        SearchState.of(this, Attempt.class).param(Attempt::error).subscribe(form::setError);
        add(div("card", form, hint("Use clerk / clerk or admin / admin.")));
    }
}
