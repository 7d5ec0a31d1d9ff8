package org.vaadin.addons.typedrouter.flow.access;

import com.vaadin.flow.di.Lookup;
import com.vaadin.flow.server.UIInitListener;
import com.vaadin.flow.server.VaadinService;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.FlowSetup;
import org.vaadin.addons.typedrouter.flow.interop.FlowInternals;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;

/**
 * Tells whether a new UI may get checks that a document cannot make. A check gets into a UI through a UI init listener, and nothing tells
 * what a listener does but running it, which the application would feel. So they are counted: the router adds one, and so do Spring's route
 * scope and Spring Security's access control. Any further one may be a check, whoever has written it.
 */
final class UiListeners {

    private static final String OLD_ACCESS_CHECKER = "com.vaadin.flow.spring.security.ViewAccessCheckerInitializer";

    private static final String ROUTE_SCOPE = "com.vaadin.flow.spring.scopes.VaadinRouteScope";

    /** These add listeners of their own in development mode. */
    private static final List<String> DEVELOPMENT_TOOLS = List.of(
            "com.vaadin.flow.hotswap.", "com.vaadin.base.devserver.", "com.vaadin.hilla.", "com.vaadin.copilot.");

    /** How many listeners the application has before it adds any of its own. */
    private final long known;

    private UiListeners(VaadinService service) {
        Lookup lookup = service.getContext().getAttribute(Lookup.class);
        Collection<UIInitListener> beans = lookup == null ? List.of() : lookup.lookupAll(UIInitListener.class);
        known = beans.stream()
                        .filter(bean -> bean.getClass().getNestHost().getName().equals(ROUTE_SCOPE))
                        .count()
                + RouterApp.of(service).initListeners().stream()
                        .filter(each -> each instanceof FlowSetup || AccessControls.addsTheBean(each))
                        .count();
    }

    /** Returns why a UI's checks are not known and what to do about it, or null if they are known. */
    static @Nullable String whyUnknown(VaadinService service) {
        RouterApp app = RouterApp.of(service);
        if (app.initListeners().stream()
                .anyMatch(each -> each.getClass().getName().equals(OLD_ACCESS_CHECKER))) {
            return "The deprecated ViewAccessChecker can be asked only in a UI. Replace it with NavigationAccessControl";
        }
        if (app.settings().documentChecks().isPresent()) {
            return null;
        }
        Collection<?> listeners = FlowInternals.uiInitListeners(service);
        if (listeners == null) {
            return remedy("This version of Flow does not tell whether anything");
        }
        long known = app.shared(UiListeners.class, () -> new UiListeners(service)).known;
        if (listeners.size() == known) {
            return null;
        }
        boolean developing = !service.getDeploymentConfiguration().isProductionMode();
        List<String> authors = listeners.stream()
                .map(listener -> FlowInternals.authorOf(listener).getName())
                .filter(author -> !(developing && DEVELOPMENT_TOOLS.stream().anyMatch(author::startsWith)))
                .toList();
        return authors.size() == known
                ? null
                : remedy(authors.stream()
                        .filter(author -> !List.of(
                                        FlowSetup.class.getName(), ROUTE_SCOPE, AccessControls.SPRINGS_INITIALIZER)
                                .contains(author))
                        .findFirst()
                        .orElse("Something"));
    }

    private static String remedy(String who) {
        return who + " adds a UI init listener, which may keep users from pages. If it does not,"
                + " call RouterSettings.withDocumentChecks(), or set typed-router.trust-ui-listeners=true";
    }
}
