package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.internal.BeforeEnterHandler;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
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
        return allows(ui.getSession().getService(), controls(ui), target, classes, false);
    }

    /** @param anonymous whether to ask about a visitor who has not logged in, instead of the current user */
    static boolean allows(
            VaadinService service,
            List<NavigationAccessControl> controls,
            EventTarget target,
            List<Class<? extends Component>> classes,
            boolean anonymous) {
        Location location = Locations.toLocation(target.path(), target.search());
        for (NavigationAccessControl control : controls) {
            NavigationContext user = userOf(service, control);
            Router router = RouteListCache.around(user.getRouter(), service);
            for (Class<?> type : classes) {
                NavigationContext context = new NavigationContext(
                        router,
                        type,
                        location,
                        target.parameters(),
                        anonymous ? null : user.getPrincipal(),
                        role -> !anonymous && user.hasRole(role),
                        false);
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
        return user(ui.getSession().getService(), controls(ui));
    }

    static @Nullable String user(VaadinService service, List<NavigationAccessControl> controls) {
        VaadinRequest request = VaadinRequest.getCurrent();
        Principal principal =
                controls.isEmpty() ? null : userOf(service, controls.get(0)).getPrincipal();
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

    /** Access control has stored where to go after login, from a location that is routed and has no fragment. */
    static void returnAfterLogin(Location denied, AppUrl publicUrl) {
        VaadinRequest request = VaadinRequest.getCurrent();
        WrappedSession session = request == null ? null : request.getWrappedSession(false);
        String stored = denied.getPathWithQueryParameters();
        if (session == null || !stored.equals(session.getAttribute(NavigationAccessControl.SESSION_STORED_REDIRECT))) {
            return;
        }
        for (String name : List.of(
                NavigationAccessControl.SESSION_STORED_REDIRECT,
                NavigationAccessControl.SESSION_STORED_REDIRECT_ABSOLUTE)) {
            if (session.getAttribute(name) instanceof String target && target.endsWith(stored)) {
                session.setAttribute(
                        name,
                        target.substring(0, target.length() - stored.length())
                                + publicUrl.toString().substring(1));
            }
        }
    }

    /** Only the control knows where the user comes from: the request, or Spring Security's context. */
    private static NavigationContext userOf(VaadinService service, NavigationAccessControl control) {
        return control.createNavigationContext(Target.NoView.class, "", service, VaadinRequest.getCurrent());
    }
}
