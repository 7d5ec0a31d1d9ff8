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

    private Redirect(@Nullable Destination destination, @Nullable String path, boolean keepsSearch) {
        super(
                "A redirect can be thrown only from a guard, a loader, a view being built or a mutation",
                null,
                false,
                false);
        this.destination = destination;
        this.path = path;
        this.keepsSearch = keepsSearch;
    }

    /** Redirects to a destination. */
    public static Redirect to(Destination destination) {
        return new Redirect(requireNonNull(destination, "destination"), null, true);
    }

    /** Redirects to a path, absolute or relative to the route that throws. It may have a query and a fragment. */
    public static Redirect to(String path) {
        return new Redirect(null, requireNonNull(path, "path"), true);
    }

    /** Returns a redirect that leaves the search of the URL that redirected behind. */
    public Redirect withoutSearch() {
        return new Redirect(destination, path, false);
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
