package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.OwnRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RoundTrip;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Job;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoaderRunner;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** The router of a UI's page, and the ways in to it. No part knows this class. */
public final class UiRouter implements Serializable {

    private static final long serialVersionUID = 1L;

    private final RouterContext context;
    private final BrowserHistory history;

    private final FlowInput fromFlow;
    private final BrowserInput fromBrowser;
    private final BeforeResponse beforeResponse;

    private UiRouter(UI ui, FlowPort flow, Browser browser) {
        Environment environment =
                new Environment(ui, ui, ui.isNavigationSupported() ? null : new OwnRoutes(RouteTree::of));
        Wiring parts = new Wiring(
                environment,
                flow,
                browser,
                Wiring.Shared.of(environment, new RoundTrip(ui, flow, this::endRoundTrip)),
                this::wake);
        context = parts.context;
        history = parts.history;
        PreservedPages preserved = parts.preserved;
        fromFlow = new FlowInput(context, history, parts.stock, context.blockers());
        fromBrowser = new BrowserInput(context, history, fromFlow, preserved);
        beforeResponse = new BeforeResponse(context, history, parts.stock, parts.titles);
        LoaderRunner loaders = context.loaders();
        ui.addDetachListener(event -> {
            loaders.cancelAll();
            // A test's mock detaches the UI at a reload, but does not close it.
            if (ui.isClosing()) {
                preserved.forget();
            }
        });
    }

    public static UiRouter install(UI ui, FlowPort flow, Browser browser) {
        UiRouter router = new UiRouter(ui, flow, browser);
        ComponentUtil.setData(ui, UiRouter.class, router);

        return router;
    }

    public static UiRouter of(UI ui) {
        UiRouter router = ComponentUtil.getData(ui, UiRouter.class);
        if (router == null) {
            throw RouterContext.notSetUp();
        }
        return router;
    }

    public RouterContext context() {
        return context;
    }

    public FlowInput fromFlow() {
        return fromFlow;
    }

    public BrowserInput fromBrowser() {
        return fromBrowser;
    }

    /** Puts something else in the place of the script. */
    public void setBrowser(Browser next) {
        history.setBrowser(next);
    }

    public boolean blocksUnload() {
        return context.blockers().blocksUnload();
    }

    /** Returns the loaders and mutations whose results the page is waiting for. */
    public List<Job> awaitedJobs() {
        return Stream.concat(
                        context.submissions().jobs().stream(),
                        context.all().stream()
                                .flatMap(router -> router.runningLoads().stream())
                                .map(Load::job))
                .toList();
    }

    private void wake() {
        fromFlow.wake();
    }

    private void endRoundTrip() {
        beforeResponse.run();
    }
}
