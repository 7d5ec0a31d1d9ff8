package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.VaadinSession;
import java.io.Serializable;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;

/** The UI that a router runs in, and the application around it. */
public final class Environment implements Serializable {
    private static final long serialVersionUID = 1L;

    private final UI ui;
    private final Component host;
    private transient @Nullable RouterApp app;

    /**
     * Makes the environment of one router.
     *
     * @param host the component that the router shows its pages in
     */
    public Environment(UI ui, Component host) {
        this.ui = ui;
        this.host = host;
    }

    public static String newId() {
        return Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
    }

    public UI ui() {
        return ui;
    }

    public Component host() {
        return host;
    }

    public RouterApp app() {
        if (app == null) {
            VaadinSession session = ui.getSession();
            app = session == null ? RouterApp.current() : RouterApp.of(session.getService());
        }
        return app;
    }

    public RouterSettings settings() {
        return app().settings();
    }

    public Locale locale() {
        return ui.getLocale();
    }

    public Instant now() {
        return settings().clock().instant();
    }

    public boolean isClosed() {
        return ui.getSession() == null;
    }

    /** Makes a loader, guard or container as Flow makes a view, so that it can be a bean. */
    public <T> T instantiate(Class<T> type) {
        return Instantiator.get(ui).getOrCreate(type);
    }

    public void checkLock() {
        VaadinSession session = ui.getSession();
        if (session != null && !session.hasLock()) {
            throw new IllegalStateException("Typed Router needs the UI's lock. From another thread, call it inside"
                    + " ui.access(...), with @Push if the browser is to see the change at once.");
        }
    }

    /** Runs the application's code, and gives what it throws to the session's error handler, as Flow does for a listener. */
    public void runReporting(Runnable code) {
        try {
            code.run();
        } catch (Throwable thrown) {
            report(thrown);
        }
    }

    public void report(Throwable thrown) {
        VaadinSession session = ui.getSession();
        if (session == null) {
            LoggerFactory.getLogger(Navigator.class).error("A closed UI failed", thrown);
        } else {
            session.getErrorHandler().error(new ErrorEvent(thrown));
        }
    }
}
