package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.History;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Turns a request into the state that it would show, and decides between a page and a modal. */
public final class MatchStep implements Serializable {

    private static final long serialVersionUID = 1L;

    /** Routes to the not-found view at the root, whatever the URL is. */
    static final String NO_PATH = "";

    private final Environment environment;
    private final TargetResolver targets;
    private final UrlResolver urls;
    private final ViewTree views;
    private final ModalBackgrounds backgrounds;
    private final Admission admission;
    private final History history;

    public MatchStep(
            Environment environment,
            TargetResolver targets,
            UrlResolver urls,
            ViewTree views,
            ModalBackgrounds backgrounds,
            Admission admission,
            History history) {
        this.environment = environment;
        this.targets = targets;
        this.urls = urls;
        this.views = views;
        this.backgrounds = backgrounds;
        this.admission = admission;
        this.history = history;
    }

    Next run(Navigation navigation) {
        NavigationRequest request = navigation.request();
        RouteState matched = match(request, navigation.path());
        if (matched == null || (request.goesOn() && admission.isLoginElsewhere(matched.target()))) {
            throw new Interrupt.Handoff(() -> history.loadDocument(request.url()));
        }
        AppUrl ofTab = navigation.path().equals(request.url().path()) ? urlOfTab(request, matched.target()) : null;
        if (ofTab != null && !ofTab.equals(request.url())) {
            navigation.restart(request.withUrl(ofTab), ofTab.path());
            matched = requireNonNull(match(navigation.request(), ofTab.path()));
        }
        navigation.setState(matched);
        return Next.GO_ON;
    }

    /**
     * Returns the state, or null if another document must show it, as when a client-side view has the path.
     *
     * @param path the path to route by, which Flow's {@code rerouteTo} can make another than the URL's
     */
    @Nullable
    RouteState match(NavigationRequest request, String path) {
        if (environment.entrance() == null && request.goesOn()) {
            // The rewrite has refused this document's URL, so it is to decide on the next one too.
            return null;
        }
        Target target = path.equals(NO_PATH) || environment.entrance() == null
                ? targets.missing("/")
                : request.found() != null ? request.found() : targets.resolve(path, true);
        if (target == null) {
            return null;
        }
        RouteState state = new RouteState(request.location(), target);
        Node modal = target.modalRoute();
        return modal != null
                        && request.cause() != NavigationRequest.Cause.BACKGROUND
                        && !backgrounds.candidates(request, state).isEmpty()
                ? state.withModalLevel(modal.level())
                : state;
    }

    /** Returns the URL that a workspace's tab was left at, if a request names no more than that tab. Otherwise it returns null. */
    private @Nullable AppUrl urlOfTab(NavigationRequest request, Target target) {
        Mount layout = request.goesOn() && request.entry().routed() == null
                ? views.page().workspace()
                : null;
        if (layout == null) {
            return null;
        }
        TabSet tabs = requireNonNull(layout.tabs());
        TabSet.Place place = TabSet.placeOf(target, layout);
        TabSet.Tab tab = tabs.find(place);
        AppUrl asked = request.url();
        boolean namesOnlyTheTab = place != null
                && place.path().equals(target.path())
                && asked.equals(urls.retaining(
                        Address.of(PublicUrls.ROOT.withPath(asked.path())),
                        views.top().state()));
        return tab == null || tab == tabs.selected() || !namesOnlyTheTab
                ? null
                : urls.refreshing(tab.state().url(), target.routes().subList(0, layout.level() + 1), asked.search());
    }
}
