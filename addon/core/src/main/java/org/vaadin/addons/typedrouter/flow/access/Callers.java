package org.vaadin.addons.typedrouter.flow.access;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.HandlerHelper;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinRequestInterceptor;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedHttpSession;
import com.vaadin.flow.server.WrappedSession;
import com.vaadin.flow.shared.ApplicationConstants;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;

/**
 * Settles who is asking, where a request enters Flow. The current request alone does not tell: Flow pushes to a UI on the thread that
 * has changed it, which may be serving another user, a heartbeat, or the handshake of a push connection.
 */
public final class Callers implements VaadinRequestInterceptor {

    private static final long serialVersionUID = 1L;
    private static final String ORIGIN = Origin.class.getName();
    private static final String HAS_NO_REQUESTS = Callers.class.getName();

    /**
     * Which sessions and UIs a request belongs to.
     *
     * @param sessions the sessions that the request came with, which a logout during the request does not change
     * @param uiId the UI whose browser has sent the request, or null if the request is not a message from a page
     * @param made the UIs that the request has made
     */
    private record Origin(
            Collection<VaadinSession> sessions, @Nullable String uiId, List<UI> made) {

        boolean isFrom(UI ui) {
            return made.contains(ui)
                    || (Integer.toString(ui.getUIId()).equals(uiId) && sessions.contains(ui.getSession()));
        }
    }

    private volatile boolean anyRequest;

    /** Tells whether a request has entered the service, which those of a test's mock never do. */
    public boolean hasSeenARequest() {
        return anyRequest;
    }

    @Override
    public void requestStart(VaadinRequest request, @Nullable VaadinResponse response) {
        anyRequest = true;
        // On each transport, a push connection is opened with GET and carries the page's messages as POST.
        boolean isMessage = HandlerHelper.isRequestType(request, HandlerHelper.RequestType.UIDL)
                || (HandlerHelper.isRequestType(request, HandlerHelper.RequestType.PUSH)
                        && "POST".equalsIgnoreCase(request.getMethod()));
        request.setAttribute(
                ORIGIN,
                new Origin(
                        isMessage ? sessionsOf(request) : Set.of(),
                        isMessage ? request.getParameter(ApplicationConstants.UI_ID_PARAMETER) : null,
                        new ArrayList<>(0)));
    }

    private static Collection<VaadinSession> sessionsOf(VaadinRequest request) {
        try {
            return request.getWrappedSession(false) instanceof WrappedHttpSession http
                    ? VaadinSession.getAllSessions(http.getHttpSession())
                    : Set.of();
        } catch (IllegalStateException invalidated) {
            return Set.of();
        }
    }

    @Override
    public void handleException(
            VaadinRequest request,
            @Nullable VaadinResponse response,
            @Nullable VaadinSession session,
            Exception thrown) {
        // Only the start of a request matters.
    }

    @Override
    public void requestEnd(VaadinRequest request, @Nullable VaadinResponse response, @Nullable VaadinSession session) {
        // Only the start of a request matters.
    }

    /** Notes that the current request has made this UI, so that it counts as one of the UI's own requests. */
    public static void noteNew(UI ui) {
        VaadinRequest request = VaadinRequest.getCurrent();
        if (request == null) {
            // A server always makes a UI during a request, so this UI is a test's mock that has no requests.
            ComponentUtil.setData(ui, HAS_NO_REQUESTS, true);
        } else if (request.getAttribute(ORIGIN) instanceof Origin origin) {
            origin.made().add(ui);
        }
    }

    /** Returns who asks for a document, which has no UI yet. */
    public static Caller ofDocument(VaadinRequest request) {
        return Caller.of(request);
    }

    /** Returns who asks when this thread works on a UI. */
    public static Caller of(UI ui) {
        VaadinRequest request = VaadinRequest.getCurrent();
        if (request == null) {
            return ComponentUtil.getData(ui, HAS_NO_REQUESTS) == null ? Caller.NOBODY : Caller.THREAD;
        }
        boolean own = request.getAttribute(ORIGIN) instanceof Origin origin ? origin.isFrom(ui) : isMockOf(ui, request);
        return own ? Caller.of(request) : Caller.NOBODY;
    }

    /** A test's mock request has never entered the service, and stands for all requests of its session. */
    private static boolean isMockOf(UI ui, VaadinRequest request) {
        WrappedSession asking = request.getWrappedSession(false);
        WrappedSession own = ui.getSession() == null ? null : ui.getSession().getSession();
        return asking == null || own == null || asking.getId().equals(own.getId());
    }
}
