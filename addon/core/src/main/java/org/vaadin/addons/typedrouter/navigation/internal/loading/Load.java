package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Job;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.Redirect;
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

    /** Counts the times that all results were dropped: a load from before the last is of no use. */
    private final int epoch;

    private boolean invalidated;

    private final @Nullable Parents parents;
    private final Set<Load> parentsUsed = ConcurrentHashMap.newKeySet();
    private final Map<Class<?>, Object> provided;
    private final Set<Class<?>> providedUsed = ConcurrentHashMap.newKeySet();

    Load(
            Inputs inputs,
            LoadPolicy options,
            RouterSettings settings,
            int epoch,
            @Nullable Parents parents,
            Map<Class<?>, Object> provided) {
        this.provided = provided;
        this.inputs = inputs;
        this.options = options;
        this.epoch = epoch;
        this.parents = parents;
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

    boolean isCurrent(int currentEpoch) {
        return epoch == currentEpoch && !invalidated;
    }

    /** Tells whether a result that is out of date may still show: it is the same user's, and has not been given up. */
    boolean mayFinish(int oldestEpoch) {
        return !isFromBefore(oldestEpoch) && !(error() instanceof CancellationException);
    }

    boolean isFromBefore(int otherEpoch) {
        return epoch < otherEpoch;
    }

    void invalidate() {
        invalidated = true;
    }

    /** Call it for a load that has ended. */
    void invalidateWithFailedParents() {
        invalidated = true;
        parentsUsed.stream().filter(Load::hasFailed).forEach(Load::invalidateWithFailedParents);
    }

    @Nullable
    Parents parents() {
        return parents;
    }

    Set<Load> parentsUsed() {
        return parentsUsed;
    }

    /** Tells whether only a preload has asked for it so far. */
    boolean isPreloaded() {
        return job.isSpeculative();
    }

    void setPreloaded(boolean next) {
        job.setSpeculative(next);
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

    /**
     * Returns a search for loads whose result could differ from that of the page's own load of the same loader.
     *
     * @param ofPage the page's loads by loader, which the caller adds from the outermost route inwards
     */
    static ParentSearch differingFrom(Map<Class<?>, Load> ofPage) {
        return new ParentSearch((own, search) -> {
            Load other = ofPage.get(own.inputs.loader());
            return other == null
                    || (other != own && !(other.inputs.equals(own.inputs) && own.agreesWith(search, other.provided)));
        });
    }

    /**
     * Tells whether this load gets the same values from its parents and from guards as a page would give it. While it is running, all
     * values of guards count, since it may yet read any of them.
     */
    boolean agreesWith(ParentSearch differing, Map<Class<?>, Object> otherProvided) {
        if (differing.anyParentOf(this)) {
            return false;
        }
        return job.isDone()
                ? providedUsed.stream().allMatch(type -> Objects.equals(provided.get(type), otherProvided.get(type)))
                : provided.equals(otherProvided);
    }

    boolean hasSameProvidedAs(Load other) {
        return provided.equals(other.provided);
    }

    boolean hasFailed() {
        return error() != null;
    }

    @Nullable
    Throwable error() {
        Job.Result result = job.result();
        return result == null ? null : result.error();
    }

    /** Logs a failure that no error view will. Something that is not found is no fault of the application's. */
    public static void logFailure(Class<?> loader, Throwable error) {
        if (!(error instanceof NotFoundException || error instanceof Redirect)) {
            LoggerFactory.getLogger(Navigator.class).error("The loader {} failed", loader.getName(), error);
        }
    }

    public Instant deadline() {
        return job.started().plus(timeout);
    }

    void timeOut() {
        String why = job.hasBegun() ? "" : ". It was still waiting for other loads to end";
        job.stop(new TimeoutException(
                inputs.loader().getName() + " did not answer within " + timeout.toMillis() + " ms" + why));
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
        Load parent = Parents.find(parents, loader);
        if (parent == null) {
            throw new IllegalStateException(inputs.loader().getName() + " asked for " + loader.getName()
                    + ", which is not declared before it on its route or above.");
        }
        parentsUsed.add(parent);
        Job.Result result = job.lendThreadTo(parent.job);
        if (result.error() != null) {
            throw new IllegalStateException(loader.getName() + " failed", result.error());
        }
        return (T) requireNonNull(result.value());
    }

    @Override
    public <C extends Serializable> C provided(Class<C> type) {
        providedUsed.add(type);
        Object value = provided.get(type);
        if (value == null) {
            throw new IllegalStateException(inputs.loader().getName() + " asked for a " + type.getName()
                    + ", which no guard on its route or above provides. Call provide(...) in a guard.");
        }
        return type.cast(value);
    }
}
