package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Verdict;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.matching.PathEdits;
import org.vaadin.addons.typedrouter.navigation.internal.matching.RememberedSearch;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.CurrentUser;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.internal.Fragments;

/** What handles and links ask of their router about URLs: where one leads, how it is spelled, and whether the user may follow it. */
public final class RouterUrls implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final UrlResolver urls;
    private final TargetResolver targets;
    private final Admission admission;
    private final CurrentUser user;

    public RouterUrls(
            Environment environment, UrlResolver urls, TargetResolver targets, Admission admission, CurrentUser user) {
        this.environment = environment;
        this.urls = urls;
        this.targets = targets;
        this.admission = admission;
        this.user = user;
    }

    public static RouterUrls of(Mount mount) {
        return in(mount.environment().host());
    }

    public static RouterUrls in(Component host) {
        return Routers.find(host, RouterUrls.class);
    }

    /** Resolves a path from a view's route. */
    public Address resolve(String to, Mount from, boolean byPath) {
        return urls.resolve(requireNonNull(to, "to"), from.state(), from.level(), byPath);
    }

    /** Returns the URL that a view's link leads to, or throws if it is past a limit. */
    public AppUrl complete(Address address, Mount from, StoredOptions options) {
        return urls.complete(address, from.state(), options);
    }

    /** Returns what the address bar is to show in place of a link's URL, or null. */
    public @Nullable AppUrl mask(Mount from, StoredOptions options) {
        return urls.mask(from.state(), from.level(), options);
    }

    /** Returns the URL of a link to a path, with the search that it recalls and the keys that its routes retain from a view's page. */
    public AppUrl retaining(String path, Mount from) {
        return urls.retaining(recalling(Address.of(AppUrl.parse(path))), from.state());
    }

    /** Returns a link's address with the search that it recalls, if it names none and its route remembers one. */
    public Address recalling(Address link) {
        return RememberedSearch.recall(environment, link, targets);
    }

    /** See {@link TargetResolver#resolve(String, boolean)}. */
    public @Nullable Target target(String path, boolean discover) {
        return targets.resolve(path, discover);
    }

    PathEdits edits(Mount from) {
        return new PathEdits(environment.table(), targets, from.state());
    }

    /** Returns what an anchor to a routed URL has as its {@code href}. That depends on where the router keeps its location. */
    public String href(AppUrl url) {
        Mount outer = Routers.outer(environment);
        if (outer == null) {
            return environment.isHostPage()
                    ? "?" + url.toString().replaceFirst("^/\\??", "")
                    : environment.toPublic(url).toHref();
        }
        // A location in memory has no address, so a new tab gets the page that the router is on.
        boolean inHash = ((RouterFrame) environment.host()).isInHash();
        if (outer.environment().isHostPage()) {
            return inHash ? "#" + url : "";
        }
        AppUrl page = outer.state().location().address();
        return of(outer).href(inHash ? Fragments.with(page, url.toString()) : page);
    }

    /** Tells whether a link to a URL preloads on intent, unless it is told otherwise. */
    public boolean preloadsByDefault(AppUrl url) {
        Target target = environment.settings().preloadOnIntent() ? targets.resolve(url.path(), false) : null;
        return target != null && target.hasLoaders();
    }

    /**
     * Tells whether access control would let the user in, and the route is switched on. A route that is not discovered yet counts by its layouts. Outside a request the
     * answer is no if access control finds another user on the thread, as it does during a broadcast.
     */
    public boolean canAccess(AppUrl url) {
        Target target = admission.mayHideRoutes() ? targets.resolve(url.path(), false) : null;
        if (target == null) {
            return true;
        }
        Caller caller = environment.caller();
        if (caller == Caller.NOBODY) {
            String found = admission.user(Caller.THREAD);
            caller = found.isEmpty() || found.equals(user.name()) ? Caller.THREAD : caller;
        }
        return admission.clear(RouteState.of(url, target), caller) == Clearance.OPEN;
    }

    /** Asks about a link's URL. Outside a request the last answer stands, and a request follows in which subscriptions are looked at again. */
    public boolean canAccess(AppUrl url, boolean lastAnswer) {
        if (admission.mayHideRoutes() && !environment.roundTrip().isInRequest()) {
            environment.roundTrip().wantRequest();
            return lastAnswer;
        }
        return canAccess(url);
    }

    /** Returns the gate's whole verdict on a target, for the test kit. A redirect that only corrects the search is followed. Nothing is loaded or shown. */
    public Verdict verdictOn(AppUrl url, Target target) {
        RouteState state = RouteState.of(url, target);
        Verdict verdict = admission.admit(state, environment.caller());
        AppUrl next = verdict instanceof Verdict.Redirected to ? urls.resolve(to.redirect(), state, to.level()) : null;
        return next == null || !next.path().equals(url.path())
                ? verdict
                : admission.admit(RouteState.of(next, target), environment.caller());
    }

    /** Returns the name under which access control knows the user, empty for a stranger, or null if there is no access control. */
    public @Nullable String userName() {
        return admission.controlsAccess() ? admission.user(environment.caller()) : null;
    }
}
