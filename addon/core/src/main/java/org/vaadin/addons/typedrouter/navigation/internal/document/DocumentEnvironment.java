package org.vaadin.addons.typedrouter.navigation.internal.document;

import com.vaadin.flow.server.VaadinSession;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Instances;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.route.internal.Translations;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** What is around a request that has no UI. It lives for that request only. */
public record DocumentEnvironment(VaadinSession session, Locale locale, AppUrl entrance) implements RouteEnvironment {

    @Override
    public RouterApp app() {
        return RouterApp.of(session.getService());
    }

    @Override
    public <T> T instantiate(Class<T> type) {
        return Instances.make(type, () -> session.getService().getInstantiator().getOrCreate(type));
    }

    @Override
    public @Nullable String sessionId() {
        return session.getSession().isNew() ? null : session.getPushId();
    }

    /** Lets the user's other requests go on while code runs. The session may have ended, or have another user, by the time this returns. */
    <T> T withoutLock(Supplier<T> code) {
        // Unlocking runs what other threads have asked of the session's UIs.
        Translations.besideDocument(session::unlock);
        try {
            return code.get();
        } finally {
            session.lock();
        }
    }
}
