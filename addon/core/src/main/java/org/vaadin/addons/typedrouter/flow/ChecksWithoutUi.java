package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.document.DocumentAccess;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.AccessCheck;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.AccessQuestion;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;

/**
 * Works out which checks a new UI would make, and makes them without one.
 *
 * <p>A check gets into a UI through a UI init listener, and nothing tells what a listener does but running it, which would be felt by
 * the application. So only Vaadin's own listeners and the router's are taken as known, by the class that they are written in.
 */
final class ChecksWithoutUi implements DocumentAccess {

    private static final List<String> VAADINS =
            List.of("com.vaadin.flow.", "com.vaadin.base.devserver.", "com.vaadin.hilla.", "com.vaadin.copilot.");
    private static final String SECURITY = "com.vaadin.flow.spring.security.";
    private static final String ADDS_ACCESS_CONTROL = SECURITY + "NavigationAccessControlInitializer";

    private final VaadinService service;
    private final RouterApp app;
    private final boolean anonymous;
    private @Nullable List<NavigationAccessControl> controls;
    private @Nullable String unknownListener;

    /** @param anonymous whether to ask about a visitor who has not logged in, instead of the current user */
    ChecksWithoutUi(VaadinService service, boolean anonymous) {
        this.service = service;
        this.anonymous = anonymous;
        app = RouterApp.of(service);
    }

    @Override
    public Verdict check(RouteState state) {
        EventTarget target = EventTarget.of(state, NavigationTrigger.PAGE_LOAD, null);
        List<Class<? extends Component>> classes = AccessCheck.layoutsToCheck(state.target(), app.table());
        classes.add(target.view());
        Target usual = state.target().respelled(app.table());
        if (!Access.allows(service, controls(), AccessQuestion.ofRoute(state, classes), anonymous)
                || (usual != null
                        && check(RouteState.of(state.url().withPath(usual.path()), usual)) == Verdict.DENIED)) {
            return Verdict.DENIED;
        }
        if (unknownListener == null) {
            return Verdict.ALLOWED;
        }
        if (wantsDocument(state.target())) {
            app.warnings()
                    .plainDocuments(unknownListener
                            + " adds a UI init listener, which may keep users from pages. If it does not,"
                            + " call RouterSettings.withDocumentChecks(), or set typed-router.trust-ui-listeners=true");
        }
        return Verdict.UNKNOWN;
    }

    @Override
    public boolean hasEnterObserver(Target target) {
        Optional<Class<? extends Component>> observer = target.classes().stream()
                .filter(BeforeEnterObserver.class::isAssignableFrom)
                .findFirst();
        if (observer.isPresent() && !target.isStock() && wantsDocument(target)) {
            app.warnings()
                    .plainDocuments(observer.get().getName()
                            + " is a BeforeEnterObserver, which may turn users away. Move its check to a"
                            + " guard, and other work to a subscriber or an AfterNavigationObserver");
        }
        return observer.isPresent();
    }

    @Override
    public String user() {
        return Objects.requireNonNullElse(Access.user(service, controls()), "");
    }

    /** A title alone is no reason for a warning: most applications have those for the browser's tab. */
    private boolean wantsDocument(Target target) {
        return anonymous
                || target.routes().stream()
                        .anyMatch(route -> route.hasHead() || route.loadsForDocument() || route.isPermanent());
    }

    private List<NavigationAccessControl> controls() {
        if (controls == null) {
            Optional<List<NavigationAccessControl>> vouchedFor = app.settings().documentChecks();
            List<NavigationAccessControl> found = new ArrayList<>(vouchedFor.orElse(List.of()));
            Collection<?> listeners = FlowInternals.uiInitListeners(service);
            unknownListener = listeners == null ? "This version of Flow" : null;
            for (Object listener : listeners == null ? List.of() : listeners) {
                Class<?> author = listener.getClass().getNestHost();
                if (author.getName().equals(ADDS_ACCESS_CONTROL)) {
                    found.add(service.getInstantiator().getOrCreate(NavigationAccessControl.class));
                } else if (author.getName().startsWith(SECURITY) || (vouchedFor.isEmpty() && !isHarmless(author))) {
                    unknownListener = author.getName();
                }
            }
            found.removeIf(control -> !control.isEnabled());
            controls = found;
        }
        return controls;
    }

    private static boolean isHarmless(Class<?> author) {
        return author == FlowSetup.class || VAADINS.stream().anyMatch(author.getName()::startsWith);
    }
}
