package org.vaadin.addons.typedrouter.demo.shell;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;

import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.vaadin.addons.typedrouter.demo.ui.Explained;
import org.vaadin.addons.typedrouter.demo.ui.View;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Spring Security's login page: a stock view, which the route tree gives a typed link. */
@Route(value = "login", layout = Shell.class)
@AnonymousAllowed
@Explained(value = "login", with = TopBar.class)
public class LoginView extends View implements HasDynamicTitle {

    /** Spring Security answers a wrong password with {@code ?error}. */
    record Attempt(boolean error) {}

    /** The page to return to. It comes from the browser, so it must be a path, which no browser takes for another host. */
    record Origin(
            @NotNull @Pattern(regexp = Origin.PATH) @UrlDefault("/")
            String url) {

        private static final String PATH = "/(?![/\\\\])[!-~]{0,2000}";

        static Origin of(AppUrl page) {
            return new Origin(page.toString().matches(PATH) ? page.toString() : "/");
        }
    }

    public LoginView() {
        super("login");
        LoginForm form = new LoginForm();
        form.setAction("login");
        form.setForgotPasswordButtonVisible(false);
        translate(() -> form.setI18n(texts()));
        SearchState.of(this, Attempt.class).param(Attempt::error).subscribe(form::setError);
        Navigator.of(this).state(Origin.class).subscribe(origin -> origin.ifPresent(LoginView::returnTo));
        add(div("card", form, hint("login.accounts")));
    }

    /** Has the login lead to a page, and not to one that the user was refused earlier. */
    private static void returnTo(Origin origin) {
        VaadinServletRequest request = VaadinServletRequest.getCurrent();
        new HttpSessionRequestCache().removeRequest(request, VaadinServletResponse.getCurrent());
        request.getSession().setAttribute(NavigationAccessControl.SESSION_STORED_REDIRECT_ABSOLUTE, origin.url());
    }

    private LoginI18n texts() {
        LoginI18n texts = LoginI18n.createDefault();
        texts.getForm().setTitle(getTranslation("logIn"));
        texts.getForm().setSubmit(getTranslation("logIn"));
        texts.getForm().setUsername(getTranslation("login.username"));
        texts.getForm().setPassword(getTranslation("login.password"));
        texts.getErrorMessage().setTitle(getTranslation("login.failed"));
        texts.getErrorMessage().setMessage(getTranslation("login.accounts"));
        texts.getErrorMessage().setUsername(getTranslation("required"));
        texts.getErrorMessage().setPassword(getTranslation("required"));
        return texts;
    }

    @Override
    public String getPageTitle() {
        return getTranslation("logIn");
    }
}
