package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import java.io.Serializable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Causes;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabSet;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Decides which views must go after a refusal, even if they have unsaved input: those of a page or a tab that the user may no longer see.
 */
public final class LostAccess implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final Admission admission;
    private final UrlResolver urls;
    private final ViewTree views;
    private final Blockers blockers;

    public LostAccess(
            Environment environment, Admission admission, UrlResolver urls, ViewTree views, Blockers blockers) {
        this.environment = environment;
        this.admission = admission;
        this.urls = urls;
        this.views = views;
        this.blockers = blockers;
    }

    /**
     * Handles a refusal by access control or a guard. Only the new search may have been refused, so a page with a blocker can stay if the
     * gate still allows it with the search that it has.
     */
    void byGate(Navigation navigation, Interrupt objection) {
        AppUrl refused = navigation.state().url();
        boolean badSearch =
                objection instanceof Interrupt.Failure failure && failure.original instanceof InvalidSearchException;
        if (!badSearch && !onlyCorrectsSearch(navigation, objection)) {
            remove(
                    navigation,
                    own -> own.url().search().equals(refused.search())
                            || !blockers.anyShowing()
                            || !(admission.admit(own, environment.caller()) instanceof Allowed));
        }
    }

    /** One of Flow's listeners has objected, which cannot be asked again. */
    void byListener(Navigation navigation, Interrupt objection) {
        if (!onlyCorrectsSearch(navigation, objection)) {
            remove(navigation, own -> true);
        }
    }

    void byLoader(Navigation navigation, Throwable failure) {
        if (Causes.deniesAccess(failure)) {
            remove(navigation, own -> true);
        }
    }

    /** Tells whether the objection is a redirect that keeps the path. That is no loss of access, since the gate checks its target again. */
    private boolean onlyCorrectsSearch(Navigation navigation, Interrupt objection) {
        AppUrl to = targetOf(navigation, objection);
        AppUrl from = navigation.state().url();
        return to != null && to.path().equals(from.path()) && !to.equals(from);
    }

    private @Nullable AppUrl targetOf(Navigation navigation, Interrupt objection) {
        if (objection instanceof Interrupt.Redirected redirected && !environment.leadsOutside(redirected.redirect)) {
            try {
                return urls.resolve(redirected.redirect, navigation.state(), redirected.level);
            } catch (IllegalArgumentException reportedWhenItIsFollowed) {
                return null;
            }
        }
        if (objection instanceof Interrupt.Superseded superseded) {
            return superseded.request.routed();
        }
        return objection instanceof Interrupt.Forward forward ? forward.url : null;
    }

    private void remove(Navigation navigation, Predicate<RouteState> isRefused) {
        String path = navigation.state().url().path();
        Predicate<RouteState> goes = own -> own.url().path().equals(path) && isRefused.test(own);
        boolean shows = false;
        for (Page page : views.showing()) {
            shows |= goes.test(page.state());
        }
        if (shows) {
            navigation.ignoreBlockers();
        }
        TabSet tabs = views.page().tabs();
        if (tabs != null) {
            tabs.others().stream().filter(tab -> goes.test(tab.state())).forEach(tabs::remove);
            if (shows
                    && tabs.selected() != null
                    && views.page().state().url().path().equals(path)) {
                tabs.selected().setClosing(true);
            }
        }
    }
}
