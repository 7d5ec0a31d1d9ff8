package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.internal.BeforeEnterHandler;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.WrappedSession;
import com.vaadin.flow.server.auth.AccessCheckDecision;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.server.auth.NavigationContext;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Asks the UI's {@link NavigationAccessControl}, which is found among its enter listeners. */
final class Access {

    private Access() {}

    static List<NavigationAccessControl> controls(UI ui) {
        List<NavigationAccessControl> controls = new ArrayList<>(1);
        for (BeforeEnterHandler listener : ui.getNavigationListeners(BeforeEnterHandler.class)) {
            if (listener instanceof NavigationAccessControl control && control.isEnabled()) {
                controls.add(control);
            }
        }
        return controls;
    }

    static boolean allows(UI ui, EventTarget target, List<Class<? extends Component>> classes) {
        Location location = Locations.toLocation(target.path(), target.search());
        for (NavigationAccessControl control : controls(ui)) {
            NavigationContext user = userOf(ui, control);
            Router router =
                    RouteListCache.around(user.getRouter(), ui.getSession().getService());
            for (Class<?> type : classes) {
                NavigationContext context = new NavigationContext(
                        router, type, location, target.parameters(), user.getPrincipal(), user::hasRole, false);
                // As in production, where checkers that disagree deny instead of throwing.
                if (control.checkAccess(context, true).decision() != AccessCheckDecision.ALLOW) {
                    return false;
                }
            }
        }
        return true;
    }

    static boolean declaresAccess(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(each.getDeclaredAnnotations()))
                .anyMatch(annotation ->
                        annotation.annotationType().getPackageName().equals("jakarta.annotation.security"));
    }

    /** See {@link AccessControl#user()}. */
    static @Nullable String user(UI ui) {
        VaadinRequest request = VaadinRequest.getCurrent();
        List<NavigationAccessControl> controls = controls(ui);
        Principal principal =
                controls.isEmpty() ? null : userOf(ui, controls.get(0)).getPrincipal();
        if (principal == null && request != null && controls.isEmpty()) {
            principal = request.getUserPrincipal();
        }
        if (principal != null) {
            return "user:" + principal.getName();
        }
        return request == null ? null : "";
    }

    /** Returns the current request, unless it is another session's: a broadcast is pushed on its sender's thread. */
    static @Nullable VaadinRequest ownRequest(UI ui) {
        VaadinRequest request = VaadinRequest.getCurrent();
        WrappedSession asking = request == null ? null : request.getWrappedSession(false);
        WrappedSession own = ui.getSession().getSession();
        return asking != null && own != null && asking.getId().equals(own.getId()) ? request : null;
    }

    /** Access control has stored where to go after login, from a location that has no fragment. */
    static void keepFragmentForLogin(Location denied, AppUrl url) {
        VaadinRequest request = VaadinRequest.getCurrent();
        WrappedSession session = request == null ? null : request.getWrappedSession(false);
        if (session == null
                || url.fragment().isEmpty()
                || !denied.getPathWithQueryParameters()
                        .equals(session.getAttribute(NavigationAccessControl.SESSION_STORED_REDIRECT))) {
            return;
        }
        String encoded = url.toString();
        for (String name : List.of(
                NavigationAccessControl.SESSION_STORED_REDIRECT,
                NavigationAccessControl.SESSION_STORED_REDIRECT_ABSOLUTE)) {
            if (session.getAttribute(name) instanceof String target) {
                session.setAttribute(name, target + encoded.substring(encoded.indexOf('#')));
            }
        }
    }

    /** Only the control knows where the user comes from: the request, or Spring Security's context. */
    private static NavigationContext userOf(UI ui, NavigationAccessControl control) {
        return control.createNavigationContext(
                Target.NoView.class, "", ui.getSession().getService(), VaadinRequest.getCurrent());
    }
}
