package org.vaadin.addons.typedrouter.spring;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.autoconfigure.validation.ValidationAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;

/** An application context with the starter, and what the router would take from it. */
final class Apps {

    static final ApplicationContextRunner APP = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    TypedRouterAutoConfiguration.class,
                    MessageSourceAutoConfiguration.class,
                    TaskExecutionAutoConfiguration.class,
                    ValidationAutoConfiguration.class));

    static final TaskDecorator.Task LOADER = new Task(Optional.of(Apps.class), "/products/:id", Locale.GERMANY, false);
    static final TaskDecorator.Task CANCELLED =
            new Task(Optional.of(Apps.class), "/products/:id", Locale.GERMANY, true);
    static final TaskDecorator.Task MUTATION = new Task(Optional.empty(), "/cart", Locale.GERMANY, false);

    private record Task(Optional<Class<?>> loader, String pattern, Locale locale, boolean isCancelled)
            implements TaskDecorator.Task {}

    private Apps() {}

    static RouterSettings settings(ApplicationContext context) {
        return context.getBean(SpringConfigurer.class).configure(RouterSettings.defaults());
    }

    static <T> Callable<T> decorated(ApplicationContext context, TaskDecorator.Task task, Callable<T> work) {
        Callable<T> result = work;
        for (TaskDecorator decorator : settings(context).taskDecorators()) {
            result = decorator.decorate(task, result);
        }
        return result;
    }
}
