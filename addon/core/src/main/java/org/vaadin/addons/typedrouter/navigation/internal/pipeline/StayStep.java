package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Ends a navigation that only moves between the entries of one visit, or to a fragment. No view hears of such a move. */
public final class StayStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final ViewTree views;
    private final Admission admission;
    private final ModalBackgrounds backgrounds;
    private final HistoryStep history;

    public StayStep(
            Environment environment,
            ViewTree views,
            Admission admission,
            ModalBackgrounds backgrounds,
            HistoryStep history) {
        this.environment = environment;
        this.views = views;
        this.admission = admission;
        this.backgrounds = backgrounds;
        this.history = history;
    }

    Next run(Navigation navigation) {
        NavigationRequest request = navigation.request();
        if (navigation.path().equals(MatchStep.NO_PATH)
                || navigation.returningTo() != null
                || !staysOnPage(request)
                || admission.clear(navigation.state(), environment.caller()) != Clearance.OPEN) {
            navigation.report().start();
            return Next.GO_ON;
        }
        backgrounds.enterLanguage(navigation);
        history.move(request, navigation.hasWaitedForUser());
        Page top = views.top();
        navigation
                .pipeline()
                .relocate(
                        top,
                        top.state()
                                .location()
                                .withAddress(
                                        request.routed(), request.routed().equals(request.url()) ? null : request.url())
                                .withState(request.entry().state())
                                .withNested(request.entry().nested()));
        return Next.STOP;
    }

    /** Tells whether a request is for the page that shows, with at most another search, fragment or state. */
    private boolean staysOnPage(NavigationRequest request) {
        if (environment.isHostPage()) {
            return true;
        }
        RouteState top = views.top().state();
        AppUrl url = request.routed();
        if (views.isBlank() || !top.isReusable() || !url.path().equals(top.url().path())) {
            return false;
        }
        boolean sameSearch = url.search().equals(top.url().search());
        return switch (request.cause()) {
            case POP ->
                (sameSearch && !url.equals(top.url()))
                        || (request.entry().visit().equals(top.location().visit()) && top.error() == null);
            case GO ->
                request.entry().routed() == null
                        && sameSearch
                        && !url.fragment().isEmpty();
            default -> false;
        };
    }
}
