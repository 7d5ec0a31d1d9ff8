package org.vaadin.addons.typedrouter.flow.access;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;

/**
 * An application whose secret views are open by their own annotations, so that only a layout's role or a guard protects
 * them. Flow alone would show each.
 */
public abstract class Office extends MockApp {

    protected final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());

    @RolesAllowed("admin")
    public static class SecretLayout extends Probe.Frame {}

    @AnonymousAllowed
    public static class SecretMember extends Probe {}

    @AnonymousAllowed
    public static class SecretAudit extends Probe {}

    @AnonymousAllowed
    public static class SecretFile extends Probe {}

    @AnonymousAllowed
    public static class SecretLazy extends Probe {}

    /** Has the {@code @Route} of its superclass, which Flow does not register for it. */
    @AnonymousAllowed
    public static class SecretInvoice extends Brochure {}

    @AnonymousAllowed
    public static class SecretFailure extends Probe implements HasErrorParameter<UnsupportedOperationException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<UnsupportedOperationException> error) {
            return 500;
        }
    }

    @Route(value = "staff", layout = SecretLayout.class)
    @AnonymousAllowed
    public static class SecretStock extends Probe implements HasUrlParameter<String> {
        @Override
        public void setParameter(BeforeEvent event, String name) {}
    }

    @Route("brochure")
    @AnonymousAllowed
    public static class Brochure extends Probe {}

    @Route("echo")
    @AnonymousAllowed
    public static class Echo extends Probe implements HasUrlParameter<String> {
        String text;

        @Override
        public void setParameter(BeforeEvent event, String value) {
            text = value;
        }
    }

    /** Runs what the test has given it, once, when it is entered or left. */
    @AnonymousAllowed
    public static class Relay extends Probe {
        static Consumer<BeforeEvent> onEnter;
        static Consumer<BeforeEvent> onLeave;

        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            Consumer<BeforeEvent> action = onEnter;
            onEnter = null;
            if (action != null) {
                action.accept(event);
            }
        }

        @Override
        public void beforeLeave(BeforeLeaveEvent event) {
            Consumer<BeforeEvent> action = onLeave;
            onLeave = null;
            if (action != null) {
                action.accept(event);
            }
        }
    }

    record Invoice(long id) implements Destination {}

    record Member(String name) implements Destination {}

    record Profile(String name) implements Destination {}

    record Failure(String name) implements Destination {}

    record Later(Optional<String> name) implements Destination {}

    record File(@UrlKey("*") String path) implements Destination {}

    record Any() {}

    public static class SecretLoader implements RouteLoader<Any, String> {
        @Override
        public String load(Any params, LoadContext context) {
            Events.add("new SecretData");
            return "secret";
        }
    }

    public static class AdminsOnly implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            if (!"admin".equals(ComponentUtil.getData(UI.getCurrent(), TestAccess.class).user)) {
                throw new NotFoundException();
            }
        }
    }

    protected void openAs(String user) {
        declareOffice(user);
        open("/");
        // Flow takes the client's first event for the page load.
        clientEvent("", "");
    }

    /** Returns a tree with no routes, which a subclass gives a rewrite. */
    protected RouteTree rewrites() {
        return RouteTree.of();
    }

    private void declareOffice(String user) {
        Relay.onEnter = null;
        Relay.onLeave = null;
        access.user = user;
        onEachUi(ui -> {
            ComponentUtil.setData(ui, TestAccess.class, access);
            ui.addBeforeEnterListener(access);
        });
        configure(settings -> settings.withExecutor(Runnable::run));
        trees(this::rewrites);
        stock(SecretStock.class, Brochure.class, Echo.class);
        trees(() -> RouteTree.of(layout(Shell.class)
                .notFoundView(Missing.class)
                .children(
                        index(One.class),
                        route("relay", Relay.class),
                        route("office", SecretLayout.class)
                                .children(
                                        route("members/:name", Member.class, SecretMember.class)
                                                .loader(SecretLoader.class),
                                        route("audit", SecretAudit.class).loader(SecretLoader.class),
                                        lazy(
                                                "later",
                                                () -> RouteTree.of(route(":name?", Later.class, SecretLazy.class)))),
                        route("vault")
                                .guard(AdminsOnly.class)
                                .loader(SecretLoader.class)
                                .children(
                                        route("files/*", File.class, SecretFile.class),
                                        route("k\u00e4ytt\u00e4j\u00e4t/@:name", Profile.class, SecretMember.class),
                                        route("failures/:name", Failure.class, SecretFailure.class),
                                        route("invoices/:id", Invoice.class, SecretInvoice.class)))));
    }

    /** Returns the secret views and data that have been made since the last call. */
    protected static List<String> secretsMade() {
        return Events.take("new Secret");
    }

    /** Does what Flow's client router does to navigate. */
    protected static void clientEvent(String route, String trigger) {
        UI ui = UI.getCurrent();
        ComponentUtil.fireEvent(ui, new UI.BrowserNavigateEvent(ui, true, route, "", "", null, trigger));
    }

    /** Makes a UI that has shown nothing yet the current one, as a document request does. */
    protected static UI blankUi() {
        VaadinSession session = VaadinSession.getCurrent();
        UI ui = new UI();
        ui.getInternals().setSession(session);
        UI.setCurrent(ui);
        ui.doInit(VaadinRequest.getCurrent(), session.getNextUIid() + 100, "ROOT");
        session.addUI(ui);
        session.getService().fireUIInitListeners(ui);
        return ui;
    }
}
