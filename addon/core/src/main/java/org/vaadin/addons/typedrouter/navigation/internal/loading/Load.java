package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.internal.LoadPolicy;

/** A loader's run for one set of inputs. */
public final class Load implements LoadContext {

    /** The loader with the path and search values that it declares. Equal inputs give the same data. */
    public record Inputs(
            Class<?> loader, Record params, @Nullable Record search, Locale locale) {}

    private final Inputs inputs;
    private final Job job;
    private final LoadPolicy options;
    private final Duration timeout;

    /** Counts revalidations: a load from before the last one is of no use. */
    private final int epoch;

    /** Whether only a preload has asked for it so far. */
    private boolean preloaded;

    private final Map<Class<?>, Load> parents;
    private final Set<Class<?>> parentsUsed = ConcurrentHashMap.newKeySet();

    Load(Inputs inputs, LoadPolicy options, RouterSettings settings, int epoch, Map<Class<?>, Load> parents) {
        this.inputs = inputs;
        this.options = options;
        this.epoch = epoch;
        this.parents = Map.copyOf(parents);
        timeout = Objects.requireNonNullElse(options.timeout(), settings.loaderTimeout());
        job = new Job(settings.clock(), options.interrupts());
    }

    public Inputs inputs() {
        return inputs;
    }

    public Job job() {
        return job;
    }

    /** Returns the result of a load that has succeeded. */
    public Object value() {
        return requireNonNull(requireNonNull(job.result()).value());
    }

    LoadPolicy options() {
        return options;
    }

    Duration timeout() {
        return timeout;
    }

    int epoch() {
        return epoch;
    }

    boolean isPreloaded() {
        return preloaded;
    }

    void setPreloaded(boolean next) {
        preloaded = next;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    Object call(RouteLoader loader) throws Exception {
        Object data = loader instanceof RouteLoader.WithSearch searching
                ? searching.load(inputs.params(), requireNonNull(inputs.search()), this)
                : loader.load(inputs.params(), this);
        if (data == null) {
            throw new IllegalStateException(
                    inputs.loader().getName() + " returned null. Return an Optional, or throw NotFoundException.");
        }
        return data;
    }

    /** Tells whether what it took, or may yet take, from its parents is what these would give. */
    boolean agreesWith(Map<Class<?>, Load> others) {
        for (Class<?> parent : job.isDone() ? parentsUsed : parents.keySet()) {
            Load other = others.get(parent);
            if (other == null || !other.inputs.equals(requireNonNull(parents.get(parent)).inputs)) {
                return false;
            }
        }
        return true;
    }

    boolean hasFailed() {
        Job.Result result = job.result();
        return result != null && result.error() != null;
    }

    public Instant deadline() {
        return job.started().plus(timeout);
    }

    void timeOut() {
        job.stop(new TimeoutException(
                inputs.loader().getName() + " did not answer within " + timeout.toMillis() + " ms"));
    }

    @Override
    public Locale locale() {
        return inputs.locale();
    }

    @Override
    public boolean isCancelled() {
        return job.isStopped();
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T parent(Class<? extends RouteLoader<?, T>> loader) throws InterruptedException {
        Load parent = parents.get(loader);
        if (parent == null) {
            throw new IllegalStateException(inputs.loader().getName() + " asked for " + loader.getName()
                    + ", which is not declared before it on its route or above.");
        }
        parentsUsed.add(loader);
        Job.Result result = job.lendThreadTo(parent.job);
        if (result.error() != null) {
            throw new IllegalStateException(loader.getName() + " failed", result.error());
        }
        return (T) requireNonNull(result.value());
    }
}
