package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.navigation.internal.history.History;
import org.vaadin.addons.typedrouter.navigation.internal.history.RouteLocation;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Blockers;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.LocationUpdates;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.NavigationRequest;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Pipeline;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** What handles and links can have their router do to its location. */
public final class Navigations implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final ViewTree views;
    private final UrlResolver urls;
    private final History history;
    private final Pipeline pipeline;
    private final LocationUpdates updates;
    private final Blockers blockers;
    private final RefusedEntries refusedEntries;

    public Navigations(
            Environment environment,
            ViewTree views,
            UrlResolver urls,
            History history,
            Pipeline pipeline,
            LocationUpdates updates,
            Blockers blockers,
            RefusedEntries refusedEntries) {
        this.environment = environment;
        this.views = views;
        this.urls = urls;
        this.history = history;
        this.pipeline = pipeline;
        this.updates = updates;
        this.blockers = blockers;
        this.refusedEntries = refusedEntries;
    }

    public static Navigations of(Mount mount) {
        return in(mount.environment().host());
    }

    public static Navigations in(Component host) {
        return Routers.find(host, Navigations.class);
    }

    /** Navigates for a view. */
    public void navigate(Mount mount, Address address, StoredOptions options, NavigationTrigger trigger) {
        AppUrl url = urls.complete(
                address, mount.page().isLive() ? mount.state() : views.top().state(), options);
        if (environment.isHostPage() && !url.path().equals("/")) {
            throw Routers.hasNoRoutes();
        }
        AppUrl mask = urls.mask(mount.state(), mount.level(), options);
        if (mayMove(mount)) {
            pipeline.start(NavigationRequest.own(url, options, mask, trigger));
        }
    }

    /** Goes where a view's save has redirected to, in the nearest router that has the destination. */
    public static void follow(Redirect redirect, Mount from, NavigateOptions options) {
        Mount mount = redirect.destination().map(to -> Routers.having(to, from)).orElse(from);
        Navigations router = of(mount);
        router.pipeline.start(NavigationRequest.own(
                router.urls.resolve(redirect, mount.state(), mount.level()),
                Options.toStored(options),
                null,
                NavigationTrigger.UI_NAVIGATE));
    }

    /** A view that has been left can still navigate until the end of that round trip. */
    static boolean mayMove(Mount mount) {
        Environment router = mount.environment();
        return !router.isClosed()
                && (mount.page().isLive()
                        || mount.page().wasLeftIn(router.roundTrip().number()));
    }

    /** Has the selected tab close when it is left. The user has answered those of its blockers that hold now. */
    public void closeWhenLeft(TabSet.Tab tab) {
        tab.closeAfter(blockers.concernsIn(tab).stream()
                .filter(concern -> blockers.anyHolds(List.of(concern), null))
                .map(Blockers.Concern::blocker)
                .toList());
    }

    /** Moves by a number of entries, at the end of the round trip. */
    public void go(int steps) {
        history.go(steps);
        environment.roundTrip().schedule();
    }

    public boolean canGoBack() {
        return history.canGoBack();
    }

    /** Returns how the URL was reached. */
    HistoryAction action() {
        return Objects.requireNonNullElse(pipeline.incomingAction(), history.action());
    }

    public void closeModal() {
        environment.checkLock();
        Page modal = views.modal();
        RouteLocation page = views.page().state().location();
        if (modal != null && modal.state().location().opened()) {
            history.closeModal();
            environment.roundTrip().schedule();
        } else if (modal != null) {
            pipeline.start(NavigationRequest.own(
                    page.url(), StoredOptions.REPLACE, page.mask(), NavigationTrigger.UI_NAVIGATE));
        }
    }

    /** Renders the URL again, with a new view. */
    void refresh() {
        pipeline.refresh(NavigationTrigger.PROGRAMMATIC, Rebuild.VIEW);
    }

    /** Returns where the navigation that is running or waiting leads, or null. */
    public @Nullable RouteLocation destination() {
        return pipeline.destination();
    }

    public boolean isRunning() {
        return pipeline.isRunning();
    }

    /** See {@link Pipeline#isUnderWay()}. */
    boolean isUnderWay() {
        return pipeline.isUnderWay();
    }

    void cancel() {
        pipeline.cancel();
    }

    /** See {@link LocationUpdates#write}. */
    void write(Page page, SearchParams search, StoredOptions options) {
        updates.write(page, search, options);
    }

    /** See {@link LocationUpdates#writeRaw}. */
    public void writeRaw(Page page, SearchParams search, StoredOptions options) {
        updates.writeRaw(page, search, options);
    }

    /** See {@link LocationUpdates#writeNested}. */
    public void writeNested(Page page, String fragment, String entry, boolean push, int debounceMillis) {
        updates.writeNested(page, fragment, entry, push, debounceMillis);
    }

    /** See {@link History#noteInput()}. */
    void noteInput() {
        history.noteInput();
    }

    /** Asks all blockers that object to the page being unloaded. If they agree, the browser does not ask again. */
    void askBlockers(SerializableRunnable proceed) {
        blockers.ask(blockers.allConcerns(), null, agreed -> {
            if (agreed) {
                PageInput.of(environment.ui()).allowUnload();
                proceed.run();
            }
        });
    }

    /** Returns the fields whose writes it has refused. */
    RefusedEntries refusedEntries() {
        return refusedEntries;
    }

    /** Tells whether a blocker would stop a request. */
    public boolean wouldBlock(NavigationRequest request) {
        return blockers.anyHolds(blockers.concernsOf(request), request.url());
    }

    /** Asks the blockers about a request, without starting it. */
    public void askBlockers(NavigationRequest request, SerializableConsumer<Boolean> mayProceed) {
        blockers.ask(blockers.concernsOf(request), request.url(), mayProceed);
    }

    /** Tells whether a blocker inside a component holds. */
    public boolean hasUnsavedWork(Component root) {
        return blockers.anyHolds(Subscribers.of(environment.ui()).blockersInside(root), null);
    }

    public boolean hasUnsavedWork(TabSet.Tab tab) {
        return blockers.anyHolds(blockers.concernsIn(tab), null);
    }

    /** Asks a tab's blockers whether it may be closed, after which the user would be at a URL. */
    public void askBlockers(TabSet.Tab tab, AppUrl to, SerializableConsumer<Boolean> mayProceed) {
        blockers.ask(blockers.concernsIn(tab), to, mayProceed);
    }
}
