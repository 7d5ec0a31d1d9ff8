package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.internal.Unavailable;

/** A loader's result. Subscribers hear of each new run, since an entity can be equal to its own older state. */
record LoaderValue<T>(Owner owner, Class<? extends RouteLoader<?, T>> loader) implements RouteValue<T> {

    @Override
    public T get() {
        return valueOf(loadOf(owner.mount()));
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super T> subscriber) {
        return owner.subscribe(this::loadOf, load -> subscriber.accept(valueOf(load)));
    }

    private Load loadOf(Mount mount) {
        Screen screen = mount.screen();
        if (screen.data().wantedFor == null
                && mount.isLive()
                && !mount.router().trips.isRunning()) {
            Upkeep.update(screen);
        }
        Load load = screen.data().shown.get(loader);
        if (load == null) {
            throw new Unavailable(loader.getName() + " has no result for " + mount.type.getName()
                    + ". Declare it with loader(...) on that view's route or on one above it.");
        }
        return load;
    }

    @SuppressWarnings("unchecked")
    private T valueOf(Load load) {
        return (T) requireNonNull(requireNonNull(load.job.result()).value());
    }
}
