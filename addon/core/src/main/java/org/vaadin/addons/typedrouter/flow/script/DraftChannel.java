package org.vaadin.addons.typedrouter.flow.script;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.access.Callers;
import org.vaadin.addons.typedrouter.navigation.internal.environment.DraftCookie;
import org.vaadin.addons.typedrouter.navigation.internal.environment.DraftStorage;
import org.vaadin.addons.typedrouter.navigation.internal.environment.UserState;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Talks to the script that keeps drafts. It goes to the browser as code, and only to a page with such a form or a tab that has drafts. */
final class DraftChannel implements DraftStorage {

    private static final long serialVersionUID = 1L;

    private static final String SCRIPT = Script.code("typed-router-drafts.js");
    private static final String API = "window.Vaadin.TypedRouterDrafts.";

    private final UI ui;

    /** The user whom the script was last told of, or null if it has yet to be sent. */
    private @Nullable String user;

    DraftChannel(UI ui) {
        this.ui = ui;
    }

    @Override
    public void keep(Component form, SearchParams state) {
        identify();
        ui.getPage().executeJs(API + "keep($0,$1)", form.getElement(), state.toQueryString());
    }

    @Override
    public void drop(String id) {
        identify();
        ui.getPage().executeJs(API + "drop($0)", id);
    }

    @Override
    public void logOut() {
        // The response may never be read, if it ends the session, and a message over a web socket has no headers.
        VaadinResponse response = VaadinResponse.getCurrent();
        if (response != null && Callers.of(ui).request() instanceof HttpServletRequest request) {
            DraftCookie.deletion(request).ifPresent(response::addCookie);
        }
        identify();
        ui.getPage().executeJs(API + "logOut()");
    }

    /** Tells the script who the user is, if that is news. It then deletes the drafts of others. */
    void identify() {
        String now = DraftStorage.markOf(UserState.of(ui).owner());
        if (!now.equals(user)) {
            String contextPath = ui.getSession().getService().getContext() instanceof VaadinServletContext servlet
                    ? Objects.requireNonNullElse(servlet.getContext().getContextPath(), "")
                    : "";
            ui.getPage()
                    .executeJs(
                            (user == null ? SCRIPT : "") + API + "identify($0,$1)", DraftCookie.name(contextPath), now);
            user = now;
        }
    }

    /** The browser may have missed any number of responses. */
    void resendAll() {
        user = null;
    }
}
