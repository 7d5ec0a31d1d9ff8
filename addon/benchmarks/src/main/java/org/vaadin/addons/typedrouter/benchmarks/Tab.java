package org.vaadin.addons.typedrouter.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.UidlWriter;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** One browser tab: a UI that was opened with the requests that Flow's client and the script send. */
final class Tab {
    record Exchange(String request, String response) {}

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int BODY_NODE = 1;

    /** The role of the user who is logged in. */
    static final String ROLE = "USER";

    final UI ui;

    private final Server server;
    private final MockHttpSession httpSession;
    private final VaadinServletRequest request;
    private final int uiId;
    private final String token;
    private int sent;

    Tab(Server server, String path) {
        this(server, new MockHttpSession(server.getServletContext()), path);
    }

    private Tab(Server server, MockHttpSession httpSession, String path) {
        this.server = server;
        this.httpSession = httpSession;
        MockHttpServletRequest init = request("GET", "init");
        init.setParameter("location", path);
        init.setParameter("query", "");
        JsonNode config = read(serve(init)).get("appConfig");
        uiId = config.get("v-uiId").asInt();
        token = config.get("uidl").get("Vaadin-Security-Key").asText();
        request = new VaadinServletRequest(request("POST", "uidl"), server.getService());
        VaadinSession session =
                VaadinSession.getAllSessions(httpSession).iterator().next();
        session.lock();
        try {
            ui = session.getUIById(uiId);
            session.setErrorHandler(event -> {
                throw new AssertionError(event.getThrowable());
            });
        } finally {
            session.unlock();
        }
        // A UI without the add-on has no listener for the first event.
        String hello = SearchParams.of("kind", "HELLO", "url", "/" + path, "exact", "true")
                .toString();
        send(List.of(
                event(BODY_NODE, "typed-router", Map.of("event.detail", hello)),
                event(
                        BODY_NODE,
                        "ui-navigate",
                        Map.of("route", path, "query", "", "appShellTitle", "", "trigger", ""))));
    }

    /** Opens another tab in the same session. */
    Tab another(String path) {
        return new Tab(server, httpSession, path);
    }

    /** Sends the request of a click. */
    Exchange click(Component component) {
        return send(List.of(event(component.getElement().getNode().getId(), "click", Map.of())));
    }

    /** Sends a request with no event. */
    void idle() {
        send(List.of());
    }

    /** Puts this thread where a listener's code runs: with the lock, and with Flow's current instances. */
    void enter() {
        ui.getSession().lock();
        server.getService().setCurrentInstances(request, null);
        CurrentInstance.setCurrent(ui);
    }

    void leave() {
        ui.getSession().unlock();
        CurrentInstance.clearAll();
    }

    /** Ends a round trip as Flow does, and returns the text of the response. */
    String respond() {
        return new UidlWriter().createUidl(ui, false).toString();
    }

    String location() {
        return ui.getInternals().getActiveViewLocation().getPathWithQueryParameters();
    }

    <T> T view(Class<T> type) {
        return type.cast(ui.getInternals().getActiveRouterTargetsChain().get(0));
    }

    private static Map<String, Object> event(int node, String name, Map<String, String> data) {
        return Map.of("type", "event", "node", node, "event", name, "data", data);
    }

    private Exchange send(List<Map<String, Object>> events) {
        int syncId = ui.getInternals().getServerSyncId() - 1;
        String body = JSON.valueToTree(Map.of("csrfToken", token, "rpc", events, "syncId", syncId, "clientId", sent++))
                .toString();
        MockHttpServletRequest post = request("POST", "uidl");
        post.setParameter("v-uiId", Integer.toString(uiId));
        post.setContent(body.getBytes(StandardCharsets.UTF_8));
        return new Exchange(body, serve(post));
    }

    private MockHttpServletRequest request(String method, String type) {
        MockHttpServletRequest next = new MockHttpServletRequest(server.getServletContext(), method, "/");
        next.setPathInfo("/");
        next.setUserPrincipal(() -> "user");
        next.addUserRole(ROLE);
        next.setSession(httpSession);
        next.setRequestedSessionId(httpSession.getId());
        next.setParameter("v-r", type);
        return next;
    }

    private String serve(MockHttpServletRequest next) {
        MockHttpServletResponse response = new MockHttpServletResponse();
        try {
            server.service(next, response);
        } catch (ServletException | IOException e) {
            throw new IllegalStateException(e);
        }
        Check.equal("The status", 200, response.getStatus());
        return new String(response.getContentAsByteArray(), StandardCharsets.UTF_8);
    }

    private static JsonNode read(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
