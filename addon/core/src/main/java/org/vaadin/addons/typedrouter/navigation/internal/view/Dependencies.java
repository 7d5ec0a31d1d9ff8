package org.vaadin.addons.typedrouter.navigation.internal.view;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.internal.Matched;

/** What a view has taken from its route, which decides whether the same instance can show another URL. */
public final class Dependencies implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * How many subscribers have been told each value. They are not told when the value ceases to exist, so the view must then be rebuilt.
     */
    private Map<RouteSource<?>, Integer> followed = Map.of();

    /** The values that the constructor has read, and that no observer or subscriber is known to read again when they change. */
    private Set<RouteSource<?>> readOnce = Set.of();

    private boolean constructing;
    private boolean form;
    private boolean tiedToPath;

    /** The path of the new record that the form has saved, until the view shows at that path. */
    private @Nullable String recordPath;

    private @Nullable SerializableRunnable onEnd;

    /** Runs the view's constructor. */
    public void construct(Runnable constructor) {
        constructing = true;
        try {
            constructor.run();
        } finally {
            constructing = false;
        }
    }

    /**
     * Notes that the view has read a value.
     *
     * @param updating whether an observer or a subscriber reads it
     */
    public void read(RouteSource<?> source, boolean updating) {
        if (constructing) {
            readOnce = readOnce.isEmpty() ? new HashSet<>() : readOnce;
            readOnce.add(source);
        } else if (updating && !readOnce.isEmpty()) {
            // An observer or a subscriber will read it again. A click listener does not bring the view up to date.
            readOnce.remove(source);
        }
    }

    public void follow(RouteSource<?> source) {
        if (!readOnce.isEmpty()) {
            readOnce.remove(source);
        }
        followed = followed.isEmpty() ? new HashMap<>() : followed;
        followed.merge(source, 1, Integer::sum);
    }

    public void unfollow(RouteSource<?> source) {
        followed.computeIfPresent(source, (unused, count) -> count == 1 ? null : count - 1);
    }

    /**
     * Notes that the view is a form. One instance must not serve two records: what the user types into the first while the second is on
     * its way would arrive after the form has been filled again, and be saved there unseen.
     */
    public void markAsForm() {
        form = true;
    }

    /** Notes that the view must be built anew for another path, as when the user has chosen to throw its input away. */
    public void tieToPath() {
        tiedToPath = true;
    }

    /** Notes that the form's new record has been saved, and has this path. Going there is not leaving the form. */
    public void continueAt(@Nullable String path) {
        recordPath = path;
    }

    boolean continuesAt(String path) {
        return path.equals(recordPath);
    }

    /** Adds code to run when the view is thrown away, which a kept view or a tab's can be long after it was detached. */
    public void onEnd(SerializableRunnable code) {
        SerializableRunnable earlier = onEnd;
        onEnd = earlier == null
                ? code
                : () -> {
                    earlier.run();
                    code.run();
                };
    }

    void end() {
        if (onEnd != null) {
            onEnd.run();
        }
    }

    /** Tells whether the view has taken a value of its own route or of one above it. */
    boolean includeOwnValues(Mount mount) {
        return Stream.concat(followed.keySet().stream(), readOnce.stream())
                .anyMatch(source -> source.ownSubject(mount) != null);
    }

    /** Tells whether the view holds input, or data that nothing would replace with another user's. */
    boolean holdsUserData() {
        return form || readOnce.stream().anyMatch(source -> !(source instanceof RouteSource.Params));
    }

    public boolean isEmpty() {
        return followed.isEmpty() && readOnce.isEmpty();
    }

    /**
     * Notes what a view depends on where it is now. A child route's values do not count, since a layout outlives its children.
     *
     * @param sameRecord whether a form goes on with the record that it has
     * @return a test to run after the view has been moved, which tells whether it would show something that is no longer true
     */
    BooleanSupplier staleness(Mount mount, boolean sameRecord) {
        List<BooleanSupplier> checks = new ArrayList<>(0);
        for (RouteSource<?> source : followed.keySet()) {
            if (source.ownSubject(mount) != null) {
                checks.add(() -> !source.existsFor(mount));
            }
        }
        if (form && !sameRecord) {
            Set<Object> before = loadedRecords(mount);
            checks.add(() -> !before.equals(loadedRecords(mount)));
        }
        if (tiedToPath && !sameRecord) {
            String before = ownPath(mount);
            checks.add(() -> !Objects.equals(before, ownPath(mount)));
        }
        for (RouteSource<?> source : readOnce) {
            Object before = source.ownSubject(mount);
            checks.add(() -> !Objects.equals(before, source.ownSubject(mount)));
        }
        return () -> checks.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }

    /** Returns the path values that the loaders of the view's route and of those above it take. */
    private static Set<Object> loadedRecords(Mount mount) {
        return mount.state().target().routes().stream()
                .limit(mount.level() + 1L)
                .flatMap(route -> route.loaders().stream())
                .filter(loader -> loader.params().getRecordComponents().length > 0)
                .flatMap(loader -> Stream.ofNullable(new RouteSource.Params<>(loader.params()).ownSubject(mount)))
                .collect(Collectors.toSet());
    }

    /** Returns the part of the path that leads to the view, or null on a stock route. */
    public static @Nullable String ownPath(Mount mount) {
        Matched matched = mount.state().target().matched();
        return matched == null || mount.level() >= matched.chain().size() ? null : matched.pathAt(mount.level());
    }
}
