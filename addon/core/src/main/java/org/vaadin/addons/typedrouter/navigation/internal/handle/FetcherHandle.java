package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.Fetcher;
import org.vaadin.addons.typedrouter.navigation.LoadState;
import org.vaadin.addons.typedrouter.navigation.internal.loading.LoadProgress;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Fetch;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.internal.DestinationValues;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A {@link Fetcher}. */
public final class FetcherHandle<T> implements Fetcher<T>, Awaited {

    private static final long serialVersionUID = 1L;

    private final Owner owner;
    private final Class<? extends RouteLoader<?, T>> loader;
    private @Nullable Fetch fetch;

    /** The record of its destination, by which its router is found. */
    private Class<?> destinationType = Destination.class;

    public FetcherHandle(Owner owner, Class<? extends RouteLoader<?, T>> loader) {
        this.owner = owner;
        this.loader = requireNonNull(loader, "loader");
        owner.follow(mount -> Optional.ofNullable(fetch), current -> current.ifPresent(this::activate));
    }

    private void activate(Fetch current) {
        RouterData.of(Routers.outward(owner.mount(), router -> router.table().has(destinationType)))
                .fetch(current);
    }

    @Override
    public void load(Destination destination) {
        Mount mount = Routers.having(destination, owner.mount());
        if (mount.environment().isHostPage()) {
            throw Routers.hasNoRoutes();
        }
        AppUrl url = NavigatorHandle.urlOf(mount, destination);
        Matched matched = mount.environment().table().matchKnown(url.path());
        if (matched == null || Target.typed(url.path(), matched).loader(loader) == null) {
            throw new IllegalArgumentException(loader.getName() + " is no loader of the route at " + url.path()
                    + ". Declare it with loader(...) on that route or on one above it.");
        }
        destinationType = DestinationValues.typeOf(destination);
        start(url);
    }

    @Override
    public void retry() {
        owner.mount();
        if (fetch != null) {
            start(fetch.url());
        }
    }

    private void start(AppUrl url) {
        fetch = new Fetch(url, loader, candidate -> candidate == fetch && owner.isAttached());
        owner.changed();
    }

    @Override
    public LoadProgress progress(Mount mount) {
        return fetch == null ? LoadProgress.IDLE : fetch.progress();
    }

    @Override
    public LoadState<T> get() {
        return progress(owner.mount()).toState();
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super LoadState<T>> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return owner.subscribe(this::progress, progress -> subscriber.accept(progress.toState()));
    }
}
