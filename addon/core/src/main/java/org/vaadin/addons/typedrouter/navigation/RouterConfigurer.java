package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.router.ListenerPriority;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;

/**
 * Changes the application's {@link RouterSettings}. It is found the way any {@link VaadinServiceInitListener} is: as a
 * Spring bean, or through {@code META-INF/services/com.vaadin.flow.server.VaadinServiceInitListener}.
 */
public interface RouterConfigurer extends VaadinServiceInitListener {

    /** Returns the settings to use. Each configurer gets the result of the one before, highest {@link ListenerPriority} first. */
    RouterSettings configure(RouterSettings settings);

    /** Does nothing: the router asks for the settings when it first needs them, whatever the order of listeners. */
    @Override
    default void serviceInit(ServiceInitEvent event) {}
}
