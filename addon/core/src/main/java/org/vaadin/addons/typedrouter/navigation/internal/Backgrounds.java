package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What a request means for the page under a modal: which it is to be, and whether the one that shows can stay. */
final class Backgrounds {

    private final UiRouter router;
    private final Request request;
    private final Screen plan;

    Backgrounds(Request request, Screen plan) {
        this.router = plan.router;
        this.request = request;
        this.plan = plan;
    }

    /** Returns the pages that the plan's modal route could show over, best first. With none, it is a full page. */
    List<AppUrl> candidates() {
        Node modal = requireNonNull(Planner.modalOf(plan));
        Stage stage = router.stage;
        if (request.cause() == Request.Cause.GO && !stage.blank) {
            // As a full page it stays one while its children or values change.
            return Planner.modalOf(stage.page) == modal ? List.of() : List.of(stage.page.url());
        }
        List<AppUrl> candidates = new ArrayList<>();
        Optional.ofNullable(request.entry().background()).ifPresent(candidates::add);
        Destination fallback = modal.defaultBackground();
        if (fallback != null) {
            candidates.add(router.addresses.retaining(
                    router.app().table().addressOf(fallback), plan.url().search()));
        }
        return candidates;
    }

    /** Shows the first candidate that the user may see and that does not fail. Returns false if there is none. */
    boolean showOne() {
        for (AppUrl url : candidates()) {
            Screen before = router.stage.page;
            if (pageIsAt(url) && new Gatekeeper(before).allowed()) {
                return true;
            }
            new Trip(
                            router,
                            Request.of(
                                    url,
                                    Request.Cause.BACKGROUND,
                                    HistoryEntry.NONE,
                                    request.trigger(),
                                    Request.Rebuild.NOTHING))
                    .advance(null);
            router.trips.dropOvertaking();
            if (router.stage.page != before) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the request only closes the modal. */
    boolean uncoversPage() {
        return router.stage.modal != null
                && !plan.isModal()
                && plan.error == null
                && request.rebuild() == Request.Rebuild.NOTHING
                && pageIsAt(plan.url());
    }

    /** Tells whether the page stays as it is while a modal opens, changes or closes over it. */
    boolean sparesPage() {
        return uncoversPage() || (plan.isModal() && pageIsAt(candidates().get(0)));
    }

    /** Tells whether the page that shows is at a URL, whatever its fragment. */
    private boolean pageIsAt(AppUrl url) {
        Screen page = router.stage.page;
        return !router.stage.blank
                && !page.adrift
                && page.url().path().equals(url.path())
                && page.url().search().equals(url.search());
    }
}
