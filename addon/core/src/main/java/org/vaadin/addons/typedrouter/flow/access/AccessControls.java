package org.vaadin.addons.typedrouter.flow.access;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.di.Lookup;
import com.vaadin.flow.router.internal.BeforeEnterHandler;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;

/** Finds the application's {@link NavigationAccessControl}s, by public means alone. Thread-safe. */
public final class AccessControls {

    /** The service init listener by which Vaadin's Spring Security support gives each UI its bean. */
    static final String SPRINGS_INITIALIZER = "com.vaadin.flow.spring.security.NavigationAccessControlInitializer";

    private final List<NavigationAccessControl> declared;

    private AccessControls(VaadinService service) {
        RouterApp app = RouterApp.of(service);
        Lookup lookup = service.getContext().getAttribute(Lookup.class);
        Set<NavigationAccessControl> found =
                new LinkedHashSet<>(lookup == null ? List.of() : lookup.lookupAll(NavigationAccessControl.class));
        if (found.isEmpty() && app.initListeners().stream().anyMatch(AccessControls::addsTheBean)) {
            found.add(service.getInstantiator().getOrCreate(NavigationAccessControl.class));
        }
        app.settings().documentChecks().ifPresent(found::addAll);
        declared = List.copyOf(found);
    }

    static boolean addsTheBean(VaadinServiceInitListener listener) {
        return listener.getClass().getName().equals(SPRINGS_INITIALIZER);
    }

    /** Returns the enabled ones among its beans, and among those that its settings name. */
    static List<NavigationAccessControl> of(VaadinService service) {
        return of(RouterApp.of(service), service);
    }

    private static List<NavigationAccessControl> of(RouterApp app, VaadinService service) {
        return enabled(app.shared(AccessControls.class, () -> new AccessControls(service)).declared);
    }

    /**
     * Returns the enabled controls among a UI's enter listeners. If no listener is a control, it returns the application's controls, since
     * another listener may be calling one of them.
     */
    public static List<NavigationAccessControl> of(UI ui) {
        List<NavigationAccessControl> listening = new ArrayList<>(1);
        for (BeforeEnterHandler listener : ui.getNavigationListeners(BeforeEnterHandler.class)) {
            if (listener instanceof NavigationAccessControl control) {
                listening.add(control);
            }
        }
        return listening.isEmpty() && ui.getSession() != null
                ? of(UiRouter.of(ui).app(), ui.getSession().getService())
                : enabled(listening);
    }

    private static List<NavigationAccessControl> enabled(List<NavigationAccessControl> controls) {
        for (NavigationAccessControl control : controls) {
            if (!control.isEnabled()) {
                return controls.stream()
                        .filter(NavigationAccessControl::isEnabled)
                        .toList();
            }
        }
        return controls;
    }
}
