package org.vaadin.addons.typedrouter.navigation.internal.environment;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.VaadinSession;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.schema.internal.search.Tokens;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The UI that a router runs in, and the application around it. */
public final class Environment implements RouteEnvironment {
    private static final long serialVersionUID = 1L;

    private UI ui;
    private RoundTrip roundTrip;
    private final Component host;
    private final @Nullable OwnRoutes ownRoutes;
    private transient @Nullable RouterApp app;

    /** Null until a rewrite has read the document's URL. */
    private @Nullable AppUrl entrance;

    private boolean entranceRefused;

    /**
     * Makes the environment of one router.
     *
     * @param host the component that the router shows its pages in
     */
    public Environment(UI ui, Component host, @Nullable OwnRoutes ownRoutes, RoundTrip roundTrip) {
        this.roundTrip = roundTrip;
        this.ownRoutes = ownRoutes;
        this.ui = ui;
        this.host = host;
    }

    public static String newId() {
        return Long.toString(ThreadLocalRandom.current().nextLong(Long.MAX_VALUE), Character.MAX_RADIX);
    }

    public UI ui() {
        return ui;
    }

    /** A nested router in a view that is preserved on refresh comes to the next UI with it. */
    public void moveTo(Environment page) {
        ui = page.ui;
        roundTrip = page.roundTrip;
    }

    /** Returns the UI's round trip, which all its routers share. */
    public RoundTrip roundTrip() {
        return roundTrip;
    }

    /** Returns who asks, when this thread works on the UI. */
    public Caller caller() {
        return roundTrip.caller();
    }

    public boolean isNested() {
        return host instanceof RouterFrame;
    }

    /** Tells whether this is the router of another site's page, which has a query and a fragment but no routes. */
    public boolean isHostPage() {
        return ownRoutes != null && !isNested();
    }

    @Override
    public @Nullable OwnRoutes ownRoutes() {
        return ownRoutes;
    }

    @Override
    public Tokens tokens() {
        return UserState.of(ui);
    }

    public Component host() {
        return host;
    }

    @Override
    public RouterApp app() {
        if (app == null) {
            VaadinSession session = ui.getSession();
            app = session == null ? RouterApp.current() : RouterApp.of(session.getService());
        }
        return app;
    }

    @Override
    public @Nullable AppUrl entrance() {
        return entranceRefused ? null : Objects.requireNonNullElse(entrance, PublicUrls.ROOT);
    }

    /**
     * Reads a URL of the address bar or of an ordinary link. Returns null if this document cannot show it: the rewrite refuses it, or it
     * belongs to another tenant, say, than the document's own.
     */
    public PublicUrls.@Nullable Routed toRouted(AppUrl publicUrl) {
        PublicUrls urls = table().publicUrls();
        PublicUrls.Routed routed = entranceRefused ? null : urls.toRouted(publicUrl);
        if (entrance == null && urls.differ()) {
            entrance = publicUrl;
            entranceRefused = routed == null;
        }
        return routed == null
                        || urls.withRewrite(routed.url(), publicUrl)
                                .equals(urls.withRewrite(routed.url(), requireNonNull(entrance())))
                ? routed
                : null;
    }

    /** Tells whether Flow, which knows only routed URLs, would give one the right address. */
    public boolean flowCanSpell(AppUrl routed) {
        PublicUrls urls = table().publicUrls();
        return !urls.differ()
                || urls.isPlain(routed.path(), locale(), Arrival.of(ui).addsPrefixes());
    }

    /** Forgets the entrance, which is the public URL that the document came in at. The next URL that is read takes its place. */
    public void forgetEntrance() {
        entrance = null;
        entranceRefused = false;
    }

    /** Gives the UI the language that a URL names, unless its locale is one of that language already. */
    public void enterLanguage(@Nullable Locale language, boolean exactly) {
        if (language != null && (exactly || !table().publicUrls().areAlike(language, locale()))) {
            ui.setLocale(language);
        }
    }

    @Override
    public Locale locale() {
        return ui.getLocale();
    }

    /** Unlike the id of the HTTP session, Flow's lasts through a login and a logout. */
    @Override
    public String sessionId() {
        VaadinSession session = ui.getSession();
        return session == null ? "" : session.getPushId();
    }

    public boolean isClosed() {
        return ui.getSession() == null || (host instanceof RouterFrame frame && frame.isResting());
    }

    @Override
    public <T> T instantiate(Class<T> type) {
        return Instances.make(type, () -> Instantiator.get(ui).getOrCreate(type));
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
