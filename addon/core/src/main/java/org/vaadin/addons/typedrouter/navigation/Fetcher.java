package org.vaadin.addons.typedrouter.navigation;

import com.vaadin.flow.component.Component;
import org.vaadin.addons.typedrouter.navigation.internal.handle.FetcherHandle;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/**
 * Runs the loader of another route without going there, as for a preview. Access control and that route's guards are asked
 * first, and the loaders above it must succeed. Whatever stops it is the state's error, a {@link Redirect} too.
 *
 * <pre>{@code
 * private final Fetcher<Item> preview = Fetcher.of(this, ProductLoader.class);
 *
 * add(new Await<>(preview, item -> new Span(item.name())));
 * preview.load(new Product(42));
 * }</pre>
 *
 * <p>It loads again on revalidation, and rests while its owner is detached. Applications do not implement this interface.
 *
 * @param <T> the data
 */
public interface Fetcher<T> extends RouteValue<LoadState<T>> {

    /** Returns a component's fetcher, which has loaded nothing yet. */
    static <T> Fetcher<T> of(Component owner, Class<? extends RouteLoader<?, T>> loader) {
        return new FetcherHandle<>(Owner.ofHandle(owner), loader);
    }

    /**
     * Loads a destination's data at the end of the round trip. What was loaded or is still loading is dropped.
     *
     * @throws IllegalArgumentException unless the destination's route, or one above it, has the loader
     */
    void load(Destination destination);

    /** Loads the last destination again, if there was one. */
    void retry();
}
