package org.vaadin.addons.typedrouter.route;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Thrown by a guard, a loader, a view's constructor or a mutation to send the user elsewhere. The URL that redirected
 * leaves no history entry.
 *
 * <pre>{@code
 * throw Redirect.to(new Product(42));
 * }</pre>
 *
 * <p>The target gets the search and fragment of the URL that redirected, unless it has its own or
 * {@link #withoutSearch()} is used. A test of a guard or a loader can ask where it leads.
 */
public final class Redirect extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient @Nullable Destination destination;
    private final @Nullable String path;
    private final boolean keepsSearch;
    private final boolean permanent;

    private Redirect(@Nullable Destination destination, @Nullable String path, boolean keepsSearch, boolean permanent) {
        super(
                "A redirect can be thrown only from a guard, a loader, a view being built or a mutation",
                null,
                false,
                false);
        this.destination = destination;
        this.path = path;
        this.keepsSearch = keepsSearch;
        this.permanent = permanent;
    }

    /** Redirects to a destination. */
    public static Redirect to(Destination destination) {
        return new Redirect(requireNonNull(destination, "destination"), null, true, false);
    }

    /** Redirects to a path, absolute or relative to the route that throws. It may have a query and a fragment. */
    public static Redirect to(String path) {
        return new Redirect(null, requireNonNull(path, "path"), true, false);
    }

    /** Returns a redirect that leaves the search of the URL that redirected behind. */
    public Redirect withoutSearch() {
        return new Redirect(destination, path, false, permanent);
    }

    /**
     * Returns a redirect that browsers and crawlers may remember, so it must not depend on the user. Thrown for a document, by a guard
     * or by a loader that runs {@linkplain RouteNode#loadForDocument() for it}, it is answered with 301.
     */
    public Redirect permanent() {
        return new Redirect(destination, path, keepsSearch, true);
    }

    /** Tells whether it is {@linkplain #permanent() permanent}. */
    public boolean isPermanent() {
        return permanent;
    }

    /** Returns the target, if it was given as a destination. */
    public Optional<Destination> destination() {
        return Optional.ofNullable(destination);
    }

    /** Returns the target, if it was given as a path. */
    public Optional<String> path() {
        return Optional.ofNullable(path);
    }

    /** Tells whether a target with no search of its own gets that of the URL that redirected. */
    public boolean keepsSearch() {
        return keepsSearch;
    }
}
