package org.vaadin.addons.typedrouter.flow.access;

import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.internal.PathUtil;
import com.vaadin.flow.server.HandlerHelper;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.WrappedSession;
import com.vaadin.flow.server.auth.AccessCheckDecision;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.server.auth.NavigationContext;
import java.security.Principal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.flow.interop.Locations;
import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessControl;
import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessQuestion;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Users;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Puts the gate's questions to Flow's {@link NavigationAccessControl}. */
public final class Access {

    private Access() {}

    public static boolean allows(
            VaadinService service, List<NavigationAccessControl> controls, AccessQuestion question, Caller caller) {
        boolean anonymous = caller == Caller.STRANGER;
        for (NavigationAccessControl control : controls) {
            Location location = locationOf(question, control);
            NavigationContext user = userOf(service, control, caller);
            Router router = RouteListCache.around(user.getRouter(), service, question);
            for (Class<?> type : question.classes()) {
                NavigationContext context = new NavigationContext(
                        router,
                        type,
                        location,
                        question.parameters(),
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

    /**
     * Tells whether a path is that of the login URL, compared as the control compares it. At that path the control allows any class without
     * asking its checkers.
     */
    public static boolean isLoginPath(NavigationAccessControl control, String path) {
        String loginUrl = FlowInternals.loginUrl(control);
        return loginUrl != null && PathUtil.trimPath(loginUrl).equals(String.join("/", PathText.split(path)));
    }

    private static Location locationOf(AccessQuestion question, NavigationAccessControl control) {
        Location location = Locations.toLocation(question.path(), question.search());
        return !question.mayBeLoginView() && isLoginPath(control, question.path())
                ? new NotTheLoginView(location)
                : location;
    }

    /**
     * The login path with an extra slash before it. The control does not recognize it as the login path and so asks its checkers, while URL
     * rules ignore the slash.
     */
    private static final class NotTheLoginView extends Location {

        private static final long serialVersionUID = 1L;

        NotTheLoginView(Location login) {
            super(login.getSegments(), login.getQueryParameters());
        }

        @Override
        public String getPath() {
            return "/" + super.getPath();
        }
    }

    public static boolean declaresAccess(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(each.getDeclaredAnnotations()))
                .anyMatch(annotation ->
                        annotation.annotationType().getPackageName().equals("jakarta.annotation.security"));
    }

    /**
     * Corrects the URL that access control has stored as the place to go after login. The control knows only the routed URL with no
     * fragment, but the user must return to the public one.
     */
    public static void returnAfterLogin(Location denied, AppUrl publicUrl, Caller caller) {
        VaadinRequest request = caller.request();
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

    /** See {@link AccessControl#user}. */
    public static String user(VaadinService service, List<NavigationAccessControl> controls, Caller caller) {
        VaadinRequest request = caller.request();
        Principal principal = null;
        if (!controls.isEmpty()
                && request != null
                && HandlerHelper.isRequestType(request, HandlerHelper.RequestType.PUSH)) {
            // A WebSocket keeps the user of its handshake, but another user may have logged in to the session since.
            principal = userOf(service, controls.get(0), Caller.THREAD).getPrincipal();
        }
        if (principal == null) {
            principal = controls.isEmpty()
                    ? request == null ? null : request.getUserPrincipal()
                    : userOf(service, controls.get(0), caller).getPrincipal();
        }
        return principal == null ? "" : Users.idOf(principal);
    }

    /** Only the control knows where the user comes from: the request, or Spring Security's context. */
    private static NavigationContext userOf(VaadinService service, NavigationAccessControl control, Caller caller) {
        return control.createNavigationContext(Target.NoView.class, "", service, caller.request());
    }
}
