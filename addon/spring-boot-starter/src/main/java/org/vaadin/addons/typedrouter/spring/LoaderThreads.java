package org.vaadin.addons.typedrouter.spring;

import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.task.ThreadPoolTaskExecutorBuilder;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.ElasticPool;

/**
 * Chooses where loaders run. It is no {@link Executor} itself, as such a bean would make Boot withdraw its own and
 * leave Vaadin with two to choose from.
 */
final class LoaderThreads implements DisposableBean {

    private static final List<String> USUAL_NAMES = List.of("applicationTaskExecutor", "taskExecutor");

    private final Executor executor;
    private @Nullable ThreadPoolTaskExecutor ownPool;

    LoaderThreads(
            TypedRouterProperties.Execution properties,
            ConfigurableListableBeanFactory beans,
            Environment environment) {
        String name = properties.beanName();
        Executor chosen = name == null || name.isBlank() ? applications(beans, environment) : named(name, beans);
        boolean sized = chosen != null || isSet("pool-size", environment) || isSet("max-tasks", environment);
        if (chosen == null) {
            ownPool = pool(sized ? properties.poolSize() : null, beans);
            chosen = ownPool;
        }
        executor = sized ? new BoundedExecutor(chosen, properties.maxTasks()) : new ElasticPool(chosen);
    }

    private static boolean isSet(String property, Environment environment) {
        return Binder.get(environment)
                .bind("typed-router.executor." + property, Integer.class)
                .isBound();
    }

    Executor executor() {
        return executor;
    }

    @Override
    public void destroy() {
        if (ownPool != null) {
            ownPool.shutdown();
        }
    }

    private static Executor named(String name, ConfigurableListableBeanFactory beans) {
        if (!isExecutor(name, beans)) {
            throw new InvalidConfigurationPropertyValueException(
                    "typed-router.executor.bean-name",
                    name,
                    "No Executor bean has this name. There are: " + List.of(beans.getBeanNamesForType(Executor.class)));
        }
        return beans.getBean(name, Executor.class);
    }

    private static @Nullable Executor applications(ConfigurableListableBeanFactory beans, Environment environment) {
        return USUAL_NAMES.stream()
                .filter(name -> isExecutor(name, beans) && !isBootsDefaultPool(name, beans, environment))
                .findFirst()
                .map(name -> beans.getBean(name, Executor.class))
                .orElse(null);
    }

    private static boolean isExecutor(String name, ConfigurableListableBeanFactory beans) {
        return beans.containsBean(name) && beans.isTypeMatch(name, Executor.class);
    }

    /** That pool never grows past 8 threads, so three users on a page with three loaders would wait for each other. */
    private static boolean isBootsDefaultPool(
            String name, ConfigurableListableBeanFactory beans, Environment environment) {
        if (!beans.containsBeanDefinition(name) || !beans.isTypeMatch(name, ThreadPoolTaskExecutor.class)) {
            return false;
        }
        String declaredBy = beans.getBeanDefinition(name).getFactoryBeanName();
        return declaredBy != null
                && declaredBy.startsWith("org.springframework.boot.")
                && !environment.containsProperty("spring.task.execution.pool.core-size");
    }

    /** Boot's builder brings the application's task decorator, customizers and shutdown settings. */
    private static ThreadPoolTaskExecutor pool(@Nullable Integer size, ConfigurableListableBeanFactory beans) {
        ThreadPoolTaskExecutor pool = beans.getBeanProvider(ThreadPoolTaskExecutorBuilder.class)
                .getIfUnique(ThreadPoolTaskExecutorBuilder::new)
                .build();
        pool.setThreadNamePrefix("typed-router-");
        pool.setCorePoolSize(size == null ? 0 : size);
        pool.setMaxPoolSize(size == null ? Integer.MAX_VALUE : size);
        pool.setQueueCapacity(size == null ? 0 : Integer.MAX_VALUE);
        pool.setAllowCoreThreadTimeOut(true);
        // Without this, shutting down interrupts the threads, and a mutation may be in the middle of a write.
        pool.setWaitForTasksToCompleteOnShutdown(true);
        pool.initialize();
        return pool;
    }
}
