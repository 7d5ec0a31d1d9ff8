package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.OwnRoutes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LoadTracker;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LocationUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A router inside a page: the same parts as the page's own, on another history. The page's router ends its round trips too. */
public final class InnerRouter implements NestedRouters.Nested, Browser {

    private static final long serialVersionUID = 1L;

    /** Focus is moved only if it has been lost with the view that had it. */
    private static final String TAKE_FOCUS = """
            setTimeout(() => {
              if (document.activeElement !== document.body) return;
              if (!this.hasAttribute('tabindex')) Object.assign(this, { tabIndex: -1 }).style.outline = 'none';
              this.focus({ preventScroll: true });
            })""";

    private final RouterFrame frame;
    private final NestedLocation location;
    private final Environment environment;
    private final SerializableFunction<Environment, FlowPort> port;
    private ViewTree views;
    private Pipeline pipeline;
    private LocationUpdates updates;
    private LoadTracker loads;
    private BrowserHistory history;
    private @Nullable Registration blocker;

    /** Whether it has yet to show its current entry, or has been detached since. */
    private boolean mustOpen = true;

    private int invalidationsSeen;

    /** The page around it when access was last checked. */
    private transient @Nullable Page checkedOn;

    public InnerRouter(
            UI ui,
            RouterFrame frame,
            OwnRoutes routes,
            AppUrl start,
            int maxEntries,
            SerializableFunction<Environment, FlowPort> port) {
        this.frame = frame;
        this.port = port;
        environment = new Environment(ui, frame, routes, pageOf(ui).roundTrip());
        location = frame.isInHash()
                ? new HashLocation(environment, start)
                : new MemoryLocation(environment, start, maxEntries);
        wire();
    }

    private static Environment pageOf(UI ui) {
        return RouterViews.woken(ui).top().environment();
    }

    private void wire() {
        invalidationsSeen = RouterData.in(environment.ui()).invalidations();
        Wiring parts = new Wiring(environment, port.apply(environment), this, new Wake());
        views = parts.views;
        pipeline = parts.pipeline;
        updates = parts.updates;
        loads = parts.loads;
        history = parts.history;
    }

    @Override
    public Environment environment() {
        return environment;
    }

    @Override
    public Pipeline pipeline() {
        return pipeline;
    }

    @Override
    public LoadTracker loads() {
        return loads;
    }

    @Override
    public void attach(UI ui) {
        detach();
        if (ui != environment.ui()) {
            moveTo(ui);
        }
        if (location instanceof HashLocation hash) {
            requireThePagesHash(ui);
            blocker = Owner.ofHandle(frame.getParent().orElseThrow()).block(hash.blockerOf(this));
        }
        frame.wake();
        NestedRouters.add(ui, this);
        if (invalidationsSeen != RouterData.in(ui).invalidations()) {
            loads.dropAll();
        }
        environment.roundTrip().changed();
    }

    private void requireThePagesHash(UI ui) {
        if (frame.findAncestor(RouterFrame.class) != null
                || NestedRouters.of(ui).stream()
                        .anyMatch(other -> ((RouterFrame) other.environment().host()).isInHash())) {
            frame.rest(null);
            throw new IllegalStateException(
                    "A page has one hash, so it can have one NestedRouter with hash history, and not inside another"
                            + " NestedRouter. Give this one RouterHistory.memory(...).");
        }
    }

    /** What it shares with the page's router belongs to the old UI, so it gets new parts, which take its views over. */
    private void moveTo(UI ui) {
        ViewTree before = views;
        environment.moveTo(pageOf(ui));
        wire();
        if (!before.page().mounts().isEmpty()) {
            views.takePageFrom(before);
        }
    }

    @Override
    public void detach() {
        if (!NestedRouters.of(environment.ui()).contains(this)) {
            return;
        }
        NestedRouters.remove(environment.ui(), this);
        Optional.ofNullable(blocker).ifPresent(Registration::remove);
        blocker = null;
        if (!pipeline.isRunning()) {
            pipeline.cancel();
        }
        commit();
        frame.rest(views.modalRoot().stream().findFirst().orElse(null));
        mustOpen = true;
        invalidationsSeen = RouterData.in(environment.ui()).invalidations();
        loads.cancelAll();
        views.hideModal();
    }

    @Override
    public boolean isBehind() {
        return mustOpen || location.hasMoved() || isUnchecked();
    }

    private boolean isUnchecked() {
        return checkedOn != requireNonNull(Routers.outer(environment)).page();
    }

    @Override
    public void catchUp() {
        if (isUnchecked() && !mustOpen) {
            pipeline.recheck();
        }
        checkedOn = requireNonNull(Routers.outer(environment)).page();
        if (!mustOpen && location.hasMoved()) {
            Optional.ofNullable(location.takeMove(history)).ifPresent(pipeline::start);
        }
        open();
    }

    private void open() {
        BrowserMessage entry = mustOpen ? location.current() : null;
        if (entry != null) {
            mustOpen = false;
            history.heard(entry);
            pipeline.start(NavigationRequest.at(entry, NavigationRequest.Cause.LOAD, NavigationTrigger.PAGE_LOAD));
        }
    }

    @Override
    public void commit() {
        updates.commit();
        history.send(true, false, false, -1);
    }

    @Override
    public boolean canGo(int steps) {
        return location.canGo(steps);
    }

    @Override
    public void takeOver() {
        // The page's router has the links.
    }

    @Override
    public boolean canGoBack(int index) {
        return location.canGoBack(index);
    }

    @Override
    public void send(BrowserCommand command) {
        location.apply(command);
        if (command.focus && !command.keepFocus && command.content != null) {
            command.content.getElement().executeJs(TAKE_FOCUS);
        }
        if (command.scroll == BrowserCommand.Scroll.TOP) {
            frame.getElement().executeJs("this.parentElement?.scrollTo(0, 0)");
        }
    }

    /** A memory history knows where it starts, so a handle can read and navigate before the router is attached. */
    private final class Wake implements SerializableRunnable {

        private static final long serialVersionUID = 1L;

        @Override
        public void run() {
            if (!frame.isInHash()
                    && views.isBlank()
                    && !frame.isResting()
                    && environment.roundTrip().isInRequest()
                    && mustOpen) {
                open();
                // Write the start as the first entry now, since a navigation may follow in this round trip.
                commit();
            }
        }
    }
}
