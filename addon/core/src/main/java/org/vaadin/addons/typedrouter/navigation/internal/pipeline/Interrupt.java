package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.router.NotFoundException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Verdict;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Causes;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Why a navigation does not go on as planned. It is control flow between the steps, and never reaches applications. */
@SuppressWarnings("serial")
public abstract class Interrupt extends RuntimeException {

    Interrupt() {
        super(null, null, false, false);
    }

    /** Returns what an exception from the application's code at a level of the chain means. */
    public static Interrupt of(int level, Throwable thrown) {
        if (thrown instanceof FlowError error && error.fromView && error.exception instanceof NotFoundException) {
            return new Failure(level, error.exception, error);
        }
        if (thrown instanceof Interrupt interrupt) {
            return interrupt;
        }
        Throwable original = Causes.original(thrown);
        return original instanceof Redirect redirect
                ? new Redirected(level, redirect)
                : new Failure(level, original, thrown);
    }

    /** Returns what a verdict means that is neither "allowed" nor "denied". */
    static Interrupt of(Verdict verdict) {
        if (verdict instanceof Verdict.Redirected redirected) {
            return new Redirected(redirected.level(), redirected.redirect());
        }
        return verdict instanceof Verdict.Failed failed
                ? of(failed.level(), failed.thrown())
                : of(0, new IllegalStateException("There is no request to tell who the user is"));
    }

    /** A guard, loader or view threw. */
    public static final class Failure extends Interrupt {
        final int level;
        public final Throwable original;
        final Throwable thrown;

        Failure(int level, Throwable original, Throwable thrown) {
            this.level = level;
            this.original = original;
            this.thrown = thrown;
        }
    }

    /** A route, guard, loader or view redirected. */
    public static final class Redirected extends Interrupt {
        public final int level;
        public final Redirect redirect;

        Redirected(int level, Redirect redirect) {
            this.level = level;
            this.redirect = redirect;
        }
    }

    /** Code that ran during the navigation started another. */
    static final class Superseded extends Interrupt {
        final NavigationRequest request;

        Superseded(NavigationRequest request) {
            this.request = request;
        }
    }

    /** Flow's {@code forwardTo}, which changes the URL, or its {@code rerouteTo}, which does not. */
    public static final class Forward extends Interrupt {
        public final AppUrl url;
        public final boolean keepsUrl;

        public Forward(AppUrl url, boolean keepsUrl) {
            this.url = url;
            this.keepsUrl = keepsUrl;
        }
    }

    /** The navigation was to a path that cannot be read, or to one that Flow must not build. It is not found. */
    public static final class Refused extends Interrupt {}

    /** One of Flow's error views is to show. */
    public static final class FlowError extends Interrupt {
        public final Exception exception;
        public final @Nullable String text;
        final boolean denied;
        final boolean asked;
        private boolean fromView;

        /** Stands for an exception that nothing has caught. */
        FlowError(Exception exception) {
            this.exception = exception;
            text = exception.getMessage();
            denied = false;
            asked = false;
        }

        /** Stands for {@code rerouteToError}, where {@code denied} says that access control may be the cause. */
        public FlowError(Exception exception, @Nullable String text, boolean denied) {
            asked = true;
            this.exception = exception;
            this.text = text;
            this.denied = denied;
        }

        /** Marks it as a view's own wish, which the tree's not-found view can meet. */
        public FlowError fromView() {
            fromView = true;
            return this;
        }
    }

    /** The navigation ends, and something outside the router takes over. */
    public static final class Handoff extends Interrupt {
        final transient Runnable action;

        public Handoff(Runnable action) {
            this.action = action;
        }
    }
}
