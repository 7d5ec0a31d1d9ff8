package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What a request means for the page under a modal: which it is to be, and whether the one that shows can stay. */
public final class ModalBackgrounds implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final TargetResolver targets;
    private final UrlResolver urls;
    private final ViewTree views;
    private final Admission admission;

    public ModalBackgrounds(
            Environment environment, TargetResolver targets, UrlResolver urls, ViewTree views, Admission admission) {
        this.environment = environment;
        this.targets = targets;
        this.urls = urls;
        this.views = views;
        this.admission = admission;
    }

    /** Returns the pages that a modal route could show over, best first. With none, it is a full page. */
    List<AppUrl> candidates(NavigationRequest request, RouteState next) {
        Node modal = requireNonNull(next.target().modalRoute());
        RouteState page = views.page().state();
        if (request.goesOn() && !views.isBlank()) {
            // As a full page it stays one while its children or values change.
            return page.target().modalRoute() == modal ? List.of() : List.of(page.url());
        }
        List<AppUrl> candidates = new ArrayList<>();
        Optional.ofNullable(request.entry().background()).ifPresent(candidates::add);
        Destination fallback = modal.defaultBackground();
        if (fallback != null) {
            candidates.add(urls.retaining(environment.table().addressOf(fallback), next));
        }
        return candidates;
    }

    /**
     * Shows the first candidate that the user may see and that does not fail. Returns false if there is none.
     *
     * @param navigate runs the navigation to one of them
     */
    boolean showOne(NavigationRequest request, RouteState next, Consumer<NavigationRequest> navigate) {
        for (AppUrl url : candidates(request, next)) {
            Page before = views.page();
            if (pageIsAt(url) && admission.clear(before.state(), environment.caller()) == Clearance.OPEN) {
                return true;
            }
            navigate.accept(NavigationRequest.of(
                    url, NavigationRequest.Cause.BACKGROUND, HistoryEntry.NONE, request.trigger(), Rebuild.NOTHING));
            if (views.page() != before) {
                return true;
            }
        }
        return false;
    }

    /** Returns the page that a request would show, which for a modal is the one under it. */
    Target pageOf(NavigationRequest request, RouteState next) {
        Target under = next.isModal()
                ? targets.resolve(candidates(request, next).get(0).path(), false)
                : null;
        return under == null ? next.target() : under;
    }

    /** Tells whether the request only closes the modal. */
    boolean uncoversPage(NavigationRequest request, RouteState next) {
        return views.modal() != null
                && !next.isModal()
                && next.error() == null
                && request.rebuild() == Rebuild.NOTHING
                && pageIsAt(next.url());
    }

    /** Tells whether the page stays as it is while a modal opens, changes or closes over it. */
    boolean sparesPage(NavigationRequest request, RouteState next) {
        return uncoversPage(request, next)
                || (next.isModal() && pageIsAt(candidates(request, next).get(0)));
    }

    /** Gives the UI the language of a navigation's URL. That comes after the user has agreed to leave, and before any guard, loader or view. */
    void enterLanguage(Navigation navigation) {
        NavigationRequest request = navigation.request();
        // Closing a modal goes back to an older entry, but a language that was chosen in it is to stay.
        if (request.language() != null
                && !(request.cause() == NavigationRequest.Cause.POP && uncoversPage(request, navigation.state()))) {
            environment.enterLanguage(request.language(), request.cause() == NavigationRequest.Cause.LOAD);
        }
    }

    /** Tells whether the page that shows is at a URL, whatever its fragment. */
    private boolean pageIsAt(AppUrl url) {
        RouteState page = views.page().state();
        return !views.isBlank()
                && page.isReusable()
                && !views.page().hasRetiredView()
                && page.url().path().equals(url.path())
                && page.url().search().equals(url.search());
    }
}
