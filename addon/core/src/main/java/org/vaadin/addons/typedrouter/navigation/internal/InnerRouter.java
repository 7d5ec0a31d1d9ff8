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
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.history.Browser;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserCommand;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserHistory;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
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
    private RouterContext context;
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
        location = frame.isInHash() ? new HashLocation(start) : new MemoryLocation(start, maxEntries);
        environment = new Environment(ui, frame, routes);
        Wiring parts = wire();
        context = parts.context;
        history = parts.history;
    }

    private Wiring wire() {
        RouterContext page = RouterContext.woken(environment.ui());
        invalidationsSeen = page.loaders().invalidations();
        return new Wiring(environment, port.apply(environment), this, Wiring.Shared.with(page), new Wake());
    }

    @Override
    public RouterContext context() {
        return context;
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
        if (invalidationsSeen != RouterContext.in(ui).loaders().invalidations()) {
            context.loaders().invalidate();
        }
        context.roundTrip().changed();
    }

    private void requireThePagesHash(UI ui) {
        if (frame.findAncestor(RouterFrame.class) != null
                || NestedRouters.of(ui).stream()
                        .anyMatch(other ->
                                ((RouterFrame) other.context().environment().host()).isInHash())) {
            frame.rest(null);
            throw new IllegalStateException(
                    "A page has one hash, so it can have one NestedRouter with hash history, and not inside another"
                            + " NestedRouter. Give this one RouterHistory.memory(...).");
        }
    }

    /** What it shares with the page's router belongs to the old UI, so it gets new parts, which take its views over. */
    private void moveTo(UI ui) {
        ViewTree before = context.views();
        environment.moveTo(ui);
        Wiring parts = wire();
        context = parts.context;
        history = parts.history;
        if (!before.page().mounts().isEmpty()) {
            context.views().takePageFrom(before);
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
        if (!context.pipeline().isRunning()) {
            context.pipeline().cancel();
        }
        commit();
        frame.rest(context.views().modalRoot().stream().findFirst().orElse(null));
        mustOpen = true;
        invalidationsSeen = RouterContext.in(environment.ui()).loaders().invalidations();
        context.loaders().cancelAll();
        context.views().hideModal();
    }

    @Override
    public boolean isBehind() {
        return mustOpen || location.hasMoved(context) || isUnchecked();
    }

    private boolean isUnchecked() {
        return checkedOn != requireNonNull(context.outer()).page();
    }

    @Override
    public void catchUp() {
        if (isUnchecked() && !mustOpen) {
            context.pipeline().recheck();
        }
        checkedOn = requireNonNull(context.outer()).page();
        if (!mustOpen && location.hasMoved(context)) {
            Optional.ofNullable(location.takeMove(context, history)).ifPresent(context.pipeline()::start);
        }
        open();
    }

    private void open() {
        BrowserMessage entry = mustOpen ? location.current(context) : null;
        if (entry != null) {
            mustOpen = false;
            history.heard(entry);
            context.pipeline()
                    .start(NavigationRequest.at(entry, NavigationRequest.Cause.LOAD, NavigationTrigger.PAGE_LOAD));
        }
    }

    @Override
    public void commit() {
        Page top = context.views().top();
        if (!context.views().isBlank() && !context.pipeline().awaitsLoadersAtItsEntry()) {
            top.setState(top.state()
                    .withLocation(history.commit(
                            top.state().location(), context.views().background())));
        }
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
        return location.canGoBack(context, index);
    }

    @Override
    public void send(BrowserCommand command) {
        location.apply(context, command);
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
                    && context.views().isBlank()
                    && !frame.isResting()
                    && context.roundTrip().isInRequest()
                    && mustOpen) {
                open();
                // The first entry is the start, also if a navigation follows in this round trip.
                commit();
            }
        }
    }
}
