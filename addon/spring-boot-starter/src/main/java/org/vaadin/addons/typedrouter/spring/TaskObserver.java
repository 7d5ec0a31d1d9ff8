package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.router.NotFoundException;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;
import org.vaadin.addons.typedrouter.route.Redirect;

/** Observes loaders and mutations, as children of the request that started them. */
final class TaskObserver implements TaskDecorator {

    private final ObservationRegistry registry;

    TaskObserver(ObservationRegistry registry) {
        this.registry = registry;
    }

    @Override
    public <T extends @Nullable Object> Callable<T> decorate(Task task, Callable<T> work) {
        Observation parent = registry.getCurrentObservation();
        return () -> {
            Observation observation = describe(task).parentObservation(parent).start();
            String outcome = "failed";
            try (Observation.Scope ignored = observation.openScope()) {
                T value = work.call();
                outcome = task.isCancelled() || Thread.currentThread().isInterrupted() ? "cancelled" : "success";
                return value;
            } catch (Exception | Error thrown) {
                outcome = task.isCancelled() ? "cancelled" : outcomeOf(thrown);
                if (outcome.equals("failed")) {
                    observation.error(thrown);
                }
                throw thrown;
            } finally {
                observation.lowCardinalityKeyValue("outcome", outcome).stop();
            }
        };
    }

    @Override
    public void rejected(Task task) {
        describe(task).lowCardinalityKeyValue("outcome", "rejected").start().stop();
    }

    private Observation describe(Task task) {
        Observation observation = task.loader()
                .map(loader -> Observation.createNotStarted("typedrouter.loader", registry)
                        .contextualName("load " + loader.getSimpleName())
                        .lowCardinalityKeyValue("loader", loader.getName()))
                .orElseGet(() -> Observation.createNotStarted("typedrouter.mutation", registry)
                        .contextualName("mutate " + task.pattern()));
        return observation.lowCardinalityKeyValue("route", task.pattern());
    }

    private static String outcomeOf(Throwable thrown) {
        if (thrown instanceof Redirect) {
            return "redirect";
        }
        if (thrown instanceof NotFoundException) {
            return "not_found";
        }
        boolean interrupted = Thread.currentThread().isInterrupted()
                || Causes.find(thrown, InterruptedException.class).isPresent();
        return interrupted ? "cancelled" : "failed";
    }
}
