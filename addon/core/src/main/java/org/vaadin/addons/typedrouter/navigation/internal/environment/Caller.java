package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.server.VaadinRequest;
import org.jspecify.annotations.Nullable;

/** Who asks for a route. One that stands for a request must not outlive it, so it cannot be stored with a session. */
public final class Caller {

    /** A thread that serves no request of this user's: a background thread, a push, or another session's request. */
    public static final Caller NOBODY = new Caller(null);

    /** A visitor who has not logged in, whoever has sent the request. */
    public static final Caller STRANGER = new Caller(null);

    /** Whomever access control finds on a thread that has no request. */
    public static final Caller THREAD = new Caller(null);

    private final @Nullable VaadinRequest request;

    private Caller(@Nullable VaadinRequest request) {
        this.request = request;
    }

    /** Returns the user who has sent a request. */
    public static Caller of(VaadinRequest request) {
        return new Caller(request);
    }

    public @Nullable VaadinRequest request() {
        return request;
    }
}
