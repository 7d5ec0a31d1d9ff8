package org.vaadin.addons.typedrouter.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;

/** Makes and counts loads of {@link Endless}. */
final class EndlessLoads {
    static final Semaphore BEGUN = new Semaphore(0);

    private EndlessLoads() {}

    static RouterSettings withNoTimeOut(RouterSettings settings) {
        return settings.withLoaderTimeout(Duration.ofHours(1));
    }

    /** Waits until as many more have begun. */
    static void await(int count) {
        try {
            Check.equal("Whether " + count + " loads have begun", true, BEGUN.tryAcquire(count, 1, TimeUnit.MINUTES));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns another class with the same code, as a page can have each loader only once. */
    @SuppressWarnings("unchecked")
    static Class<Endless> anotherLoader() {
        try (InputStream code = requireNonNull(Endless.class.getResourceAsStream("Endless.class"))) {
            return (Class<Endless>) MethodHandles.lookup()
                    .defineHiddenClass(code.readAllBytes(), true)
                    .lookupClass();
        } catch (IOException | IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
