package org.vaadin.addons.typedrouter.support;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.WrappedSession;
import java.lang.ref.Reference;
import java.lang.reflect.Proxy;
import java.security.Principal;
import java.util.function.BiFunction;

/** Runs code on a UI as threads do that do not serve its user. */
public final class Threads {

    private Threads() {}

    /** Does what {@code ui.access} and the push after it do on a thread with no request. */
    public static void pushFromAPlainThread(Runnable code) {
        push(null, code, () -> {});
    }

    /** The same on a thread that is serving a request of another session, whose user has the name as their one role. */
    public static void pushFromTheRequestOf(String user, Runnable code) {
        push(requestOf(user, user), code, () -> {});
    }

    /** Returns a request of another session. */
    public static VaadinRequest requestOf(String user, String role) {
        WrappedSession session =
                stub(WrappedSession.class, (name, arguments) -> name.equals("getId") ? "another" : null);
        return stub(VaadinRequest.class, (name, arguments) -> switch (name) {
            case "getWrappedSession" -> session;
            case "getUserPrincipal" -> (Principal) () -> user;
            case "isUserInRole" -> role.equals(arguments[0]);
            default -> null;
        });
    }

    /** Runs code as {@code ui.access} does while a request, or none, is being served, and then writes the push. */
    public static void push(VaadinRequest request, Runnable code, Runnable write) {
        UI ui = UI.getCurrent();
        VaadinRequest own = VaadinRequest.getCurrent();
        try {
            CurrentInstance.set(VaadinRequest.class, null);
            code.run();
            CurrentInstance.set(VaadinRequest.class, request);
            ui.getInternals().getStateTree().runExecutionsBeforeClientResponse();
            write.run();
        } finally {
            // Flow holds it only weakly.
            Reference.reachabilityFence(request);
            CurrentInstance.set(VaadinRequest.class, own);
        }
    }

    private static <T> T stub(Class<T> type, BiFunction<String, Object[], Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.apply(method.getName(), arguments)));
    }
}
