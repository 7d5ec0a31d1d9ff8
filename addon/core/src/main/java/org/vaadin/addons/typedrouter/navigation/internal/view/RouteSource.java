package org.vaadin.addons.typedrouter.navigation.internal.view;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.loading.Load;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.internal.LoadPolicy;
import org.vaadin.addons.typedrouter.route.internal.LoaderSpec;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.route.internal.Unavailable;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;

/**
 * Something that one route has and the next may lack: path values, a loader's result or the context that an outlet or a guard gives.
 *
 * @param <T> the value
 */
public sealed interface RouteSource<T> extends Serializable {

    /** Returns the record, the loader or the type of context. */
    Class<?> type();

    /** Returns something that is equal for as long as subscribers need not be told, or throws {@link Unavailable}. */
    Object version(Mount mount);

    T valueOf(Object version);

    /** Tells whether the view's routes have the value, or will once their loaders have run. */
    boolean existsFor(Mount mount);

    /**
     * Returns what identifies the value for this view: the path values, the loader's parameters or the context. Returns null if the value
     * belongs neither to the view's own route nor to one above it.
     */
    @Nullable
    Object ownSubject(Mount mount);

    record Params<P>(Class<P> type) implements RouteSource<P> {

        @Override
        public Object version(Mount mount) {
            return Matched.read(
                    type,
                    mount.page().values(),
                    mount.page().environment().app().schemas());
        }

        @Override
        public P valueOf(Object version) {
            return type.cast(version);
        }

        @Override
        public boolean existsFor(Mount mount) {
            return read(type, mount.page().values(), mount) != null;
        }

        @Override
        public @Nullable Object ownSubject(Mount mount) {
            Target target = mount.state().target();
            Map<String, String> own = new HashMap<>(mount.page().values());
            if (mount.level() < target.routes().size()) {
                own.keySet()
                        .retainAll(
                                target.routes().get(mount.level()).fullPattern().names());
            } else if (mount.level() < target.levels() - 1) {
                own.clear();
            }
            return read(type, own, mount);
        }
    }

    /** Subscribers hear of each new run, since an entity can be equal to its own older state. */
    record Data<T>(Class<? extends RouteLoader<?, T>> type) implements RouteSource<T> {

        @Override
        public Object version(Mount mount) {
            Load load = mount.state().data().shown(type);
            if (load == null && isStreamed(mount)) {
                throw new Unavailable(type.getName()
                        + " is streamed, and has no result yet. Show it in an Await, or subscribe to it.");
            }
            if (load == null) {
                throw new Unavailable(
                        type.getName() + " has no result for " + mount.type().getName()
                                + ". Declare it with loader(...) on that view's route or on one above it.");
            }
            return load;
        }

        @Override
        @SuppressWarnings("unchecked")
        public T valueOf(Object version) {
            return (T) ((Load) version).value();
        }

        @Override
        public boolean existsFor(Mount mount) {
            // A view must not go on showing the old result while a streamed loader runs for other values.
            return isStreamed(mount)
                    ? mount.state().data().shown(type) != null
                    : mount.state().target().loader(type) != null;
        }

        public boolean isStreamed(Mount mount) {
            LoaderSpec loader = mount.state().target().loader(type);
            return loader != null && loader.options().mode() == LoadPolicy.Mode.STREAMED;
        }

        @Override
        public @Nullable Object ownSubject(Mount mount) {
            LoaderSpec loader = declaredDownTo(mount.level(), mount);
            return loader == null ? null : read(loader.params(), mount.page().values(), mount);
        }

        private @Nullable LoaderSpec declaredDownTo(int level, Mount mount) {
            for (Node node : mount.state().target().routes()) {
                for (LoaderSpec loader : node.loaders()) {
                    if (node.level() <= level && loader.type() == type) {
                        return loader;
                    }
                }
            }
            return null;
        }
    }

    record Context<C>(Class<C> type) implements RouteSource<C> {

        @Override
        public Object version(Mount mount) {
            Object context = ownSubject(mount);
            if (context == null) {
                throw new Unavailable(
                        "No outlet above " + mount.type().getName() + " gives a " + type.getName()
                                + ", and no guard provides one. Call setContext on the layout's outlet, or provide(...) in a guard.");
            }
            return context;
        }

        @Override
        public C valueOf(Object version) {
            return type.cast(version);
        }

        @Override
        public boolean existsFor(Mount mount) {
            return ownSubject(mount) != null;
        }

        @Override
        public @Nullable Object ownSubject(Mount mount) {
            Page page = mount.page();
            List<OutletSlot> nearestFirst = new ArrayList<>();
            page.panels().forEach((name, panel) -> {
                if (panel == mount) {
                    Optional.ofNullable(page.outlet(name)).ifPresent(nearestFirst::add);
                }
            });
            for (int i = page.chain().size() - 1; i >= 0; i--) {
                if (page.chain().get(i).level() < mount.level()) {
                    Optional.ofNullable(page.chain().get(i).outlet("")).ifPresent(nearestFirst::add);
                }
            }
            return nearestFirst.stream()
                    .map(slot -> slot.context(type))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(Object.class::cast)
                    .orElseGet(() -> mount.state().provided().at(mount.level()).get(type));
        }
    }

    private static @Nullable Object read(Class<?> record, Map<String, String> values, Mount mount) {
        return PathRecord.of(record, mount.page().environment().app().schemas()).read(values);
    }
}
