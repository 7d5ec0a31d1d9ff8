package org.vaadin.addons.typedrouter.navigation.internal.document;

import com.vaadin.flow.server.VaadinSession;
import java.util.Locale;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What is around a request that has no UI. It lives for that request only. */
public record DocumentEnvironment(VaadinSession session, Locale locale, AppUrl entrance) implements RouteEnvironment {

    @Override
    public RouterApp app() {
        return RouterApp.of(session.getService());
    }

    @Override
    public <T> T instantiate(Class<T> type) {
        return session.getService().getInstantiator().getOrCreate(type);
    }
}
