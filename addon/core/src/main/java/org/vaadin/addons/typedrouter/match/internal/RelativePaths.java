package org.vaadin.addons.typedrouter.match.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Resolves a target such as {@code ../reviews?page=2} from the route that owns a component. */
public final class RelativePaths {

    /**
     * A resolved target.
     *
     * @param path encoded ASCII, with one leading slash and no trailing one
     * @param query as written, without its {@code ?}; null if the target has none
     * @param fragment as written, without its {@code #}; null if the target has none
     */
    public record Resolved(
            String path, @Nullable String query, @Nullable String fragment) {}

    private RelativePaths() {}

    /** Returns the raw path of the first route and of each route with a path, down to the owner's level. */
    public static List<String> levels(List<RoutePattern> chain, PathMatch<?> match, int ownerLevel) {
        List<String> paths = new ArrayList<>();
        for (int level = 0; level <= ownerLevel; level++) {
            if (level == 0 || !chain.get(level).isEmpty()) {
                paths.add("/" + String.join("/", match.segments().subList(0, match.end(level))));
            }
        }
        return List.copyOf(paths);
    }

    /**
     * Resolves a target, never above the root. A bare query or fragment keeps the current path.
     *
     * @param levelPaths what {@link #levels} gives
     * @param byPath whether a leading {@code ..} drops one segment instead of one level
     * @throws IllegalArgumentException if the path would have an escaped dot segment such as {@code %2e%2e}: a browser
     *     would go to another page than the one that the server checked
     */
    public static Resolved resolve(List<String> levelPaths, String currentPath, String to, boolean byPath) {
        Resolved resolved = join(levelPaths, currentPath, to, byPath);
        for (String segment : PathText.split(resolved.path())) {
            if (PathText.isDotSegment(PathText.decode(segment))) {
                throw new IllegalArgumentException(
                        "The path " + resolved.path() + " has the segment " + segment
                                + ", which browsers remove. Write . or .. without escapes to move in the path; no value can be either.");
            }
        }
        return resolved;
    }

    /** The step of {@link #resolve} before its check: an escaped dot segment is still there. Not for navigation. */
    public static Resolved join(List<String> levelPaths, String currentPath, String to, boolean byPath) {
        int hash = to.indexOf('#');
        String fragment = hash < 0 ? null : to.substring(hash + 1);
        String beforeHash = hash < 0 ? to : to.substring(0, hash);
        int mark = beforeHash.indexOf('?');
        String query = mark < 0 ? null : beforeHash.substring(mark + 1);
        String path = mark < 0 ? beforeHash : beforeHash.substring(0, mark);

        List<String> steps = PathText.split(path);
        List<String> segments = new ArrayList<>();
        if (path.isEmpty() && !to.isEmpty()) {
            walk(segments, PathText.split(currentPath));
        } else if (!path.startsWith("/")) {
            int up = 0;
            while (!byPath && up < steps.size() && steps.get(up).equals("..")) {
                up++;
            }
            if (up < levelPaths.size()) {
                walk(segments, PathText.split(levelPaths.get(levelPaths.size() - 1 - up)));
            }
            steps = steps.subList(up, steps.size());
        }
        walk(segments, steps);
        // Escaped, as browsers read a backslash as a slash and drop tabs: either could make the path name a host.
        return new Resolved(PathText.toAscii("/" + String.join("/", segments)), query, fragment);
    }

    private static void walk(List<String> segments, List<String> steps) {
        for (String step : steps) {
            if (step.equals("..")) {
                if (!segments.isEmpty()) {
                    segments.remove(segments.size() - 1);
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                segments.add(step);
            }
        }
    }
}
