package org.vaadin.addons.typedrouter.navigation.internal.view;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;
import org.vaadin.addons.typedrouter.navigation.KeptViews;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.route.KeepAlive;
import org.vaadin.addons.typedrouter.route.internal.KeepPolicy;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;

/** The detached views that a UI keeps alive, least recently used first. */
public final class KeptViewStore implements KeptViews, Serializable {

    private static final long serialVersionUID = 1L;

    /** The attribute by which the script knows a kept view's scroll positions. */
    private static final String ATTRIBUTE = "data-kept";

    /** @param path empty if the route has one instance for all path values */
    record Identity(Class<?> view, String pattern, String path) implements Serializable {

        /** Returns a name that is the same after a reload, and does not tell the browser the class. */
        String name() {
            return Integer.toHexString(List.of(view.getName(), pattern).hashCode()) + path;
        }
    }

    private final Environment environment;
    private final Map<Identity, Mount> mounts = new LinkedHashMap<>();

    public KeptViewStore(Environment environment) {
        this.environment = environment;
    }

    /** Returns under what the view of a level would be kept, or null if its route keeps none. */
    static @Nullable Identity identity(RouteState state, int level) {
        Matched matched = state.target().matched();
        if (matched == null) {
            return null;
        }
        Node node = matched.chain().get(level);
        KeepPolicy policy = node.keepAlive();
        return policy == null
                ? null
                : new Identity(
                        requireNonNull(node.view()),
                        node.patternText(),
                        policy.isPerParams() ? matched.pathAt(level) : "");
    }

    @Nullable
    Mount peek(Identity identity) {
        return mounts.get(identity);
    }

    /** Takes out the views that are about to show, and returns those that were kept. */
    List<Mount> take(List<Mount> showing) {
        List<Mount> restored = new ArrayList<>();
        for (Mount mount : showing) {
            if (mount.keptAs() != null) {
                Mount kept = mounts.remove(mount.keptAs());
                if (kept == mount) {
                    restored.add(mount);
                } else if (kept != null) {
                    kept.discard();
                }
                mark(mount, mount.keptAs().name());
            }
        }
        return restored;
    }

    /** Has the script keep a view's scroll positions under a name. */
    static void mark(Mount mount, String name) {
        mount.instance().getElement().setAttribute(ATTRIBUTE, name);
    }

    /** Decides on a view that has just been left. */
    void keepOrDiscard(Mount mount, Page next, boolean back) {
        Identity identity = mount.keptAs();
        if (identity != null
                && !mount.isRetired()
                && next.chain().stream().noneMatch(other -> identity.equals(other.keptAs()))) {
            KeepPolicy policy = requireNonNull(
                    mount.state().target().routes().get(mount.level()).keepAlive());
            environment.runReporting(() -> {
                if (policy.condition()
                        .test(new KeepAlive.Departure(
                                mount.state().url(), next.state().url(), back))) {
                    mounts.put(identity, mount);
                    if (mount.instance() instanceof KeepAliveObserver observer) {
                        environment.runReporting(observer::onKept);
                    }
                    evict(
                            other -> other.view() == identity.view()
                                    && other.pattern().equals(identity.pattern()),
                            policy.limit());
                    evict(other -> true, environment.settings().maxKeptViews());
                }
            });
        }
        if (identity == null || mounts.get(identity) != mount) {
            mount.discard();
        }
    }

    private void evict(Predicate<Identity> among, int limit) {
        List<Identity> oldestFirst = mounts.keySet().stream().filter(among).toList();
        oldestFirst.stream()
                .limit(Math.max(0, oldestFirst.size() - limit))
                .forEach(identity -> requireNonNull(mounts.remove(identity)).discard());
    }

    @Override
    public List<Entry> list() {
        environment.checkLock();
        return mounts.values().stream().map(KeptViewStore::entry).toList();
    }

    @Override
    public void drop(Entry entry) {
        dropIf(mount -> entry(mount).equals(entry));
    }

    @Override
    public void drop(Class<? extends Component> view) {
        dropIf(mount -> mount.type() == view);
    }

    @Override
    public void clear() {
        dropIf(mount -> true);
    }

    private void dropIf(Predicate<Mount> condition) {
        environment.checkLock();
        // One that is being built into the next page is no longer the store's to discard.
        List<Mount> dropped = mounts.values().stream().filter(condition).toList();
        mounts.values().removeAll(dropped);
        dropped.stream().filter(mount -> !mount.page().isLive()).forEach(Mount::discard);
    }

    private static Entry entry(Mount mount) {
        return new Entry(
                mount.type(), requireNonNull(mount.state().target().matched()).pathAt(mount.level()));
    }
}
