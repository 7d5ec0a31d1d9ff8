package org.vaadin.addons.typedrouter.demo;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** Spring Security's login page. */
@Route("login")
@AnonymousAllowed
public class LoginView extends Div {

    public LoginView() {
        getElement().setAttribute("data-view", "login");
        LoginForm form = new LoginForm();
        form.setAction("login");
        add(form);
    }
}
