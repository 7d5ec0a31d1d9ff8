package org.vaadin.addons.typedrouter.flow.access;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.AccessQuestion;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentAccess;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Caller;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Makes the checks that a new UI would make, without one. It lives for one request. */
public final class ChecksWithoutUi implements DocumentAccess {

    private static final long serialVersionUID = 1L;

    private final VaadinService service;
    private final SerializablePredicate<AppUrl> urlRules;
    private final boolean forSitemap;
    private final List<NavigationAccessControl> controls;
    private final @Nullable String whyUnknown;

    /** @param urlRules tells whether the caller may request a routed URL */
    public ChecksWithoutUi(VaadinService service, SerializablePredicate<AppUrl> urlRules, boolean forSitemap) {
        this.service = service;
        this.urlRules = urlRules;
        this.forSitemap = forSitemap;
        controls = AccessControls.of(service);
        whyUnknown = UiListeners.whyUnknown(service);
    }

    @Override
    public boolean controlsAccess() {
        return !controls.isEmpty();
    }

    @Override
    public boolean hasChecks() {
        return true;
    }

    @Override
    public boolean isFound() {
        return whyUnknown == null || controlsAccess();
    }

    @Override
    public Clearance ask(AccessQuestion question, Caller caller) {
        if (!Access.allows(service, controls, question, caller)) {
            return Clearance.DENIED;
        }
        return whyUnknown == null ? Clearance.OPEN : Clearance.UNKNOWN;
    }

    @Override
    public boolean mayRequest(AppUrl routed) {
        return urlRules.test(routed);
    }

    @Override
    public boolean declaresAccess(Class<?> type) {
        return Access.declaresAccess(type);
    }

    @Override
    public String user(Caller caller) {
        return Access.user(service, controls, caller);
    }

    @Override
    public void warnOfUnknownChecks(Target target) {
        if (whyUnknown != null && wantsDocument(target)) {
            RouterApp.of(service).warnings().plainDocuments(whyUnknown);
        }
    }

    @Override
    public boolean hasEnterObserver(Target target) {
        Optional<Class<? extends Component>> observer = target.classes().stream()
                .filter(BeforeEnterObserver.class::isAssignableFrom)
                .findFirst();
        if (observer.isPresent() && !target.isStock() && wantsDocument(target)) {
            RouterApp.of(service)
                    .warnings()
                    .plainDocuments(observer.get().getName()
                            + " is a BeforeEnterObserver, which may turn users away. Move its check to a"
                            + " guard, and other work to a subscriber or an AfterNavigationObserver");
        }
        return observer.isPresent();
    }

    /** A title alone is no reason for a warning: most applications have those for the browser's tab. */
    private boolean wantsDocument(Target target) {
        return forSitemap
                || target.routes().stream()
                        .anyMatch(route -> route.hasHead() || route.loadsForDocument() || route.isPermanent());
    }
}
