package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.env.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.tasks.Scheduler;

/** Holds a shutdown up for mutations as Boot does for requests, within the same period. No bean has been destroyed by then. */
final class GracefulMutations
        implements SmartLifecycle, ApplicationListener<ContextClosedEvent>, VaadinServiceInitListener {
    private static final long serialVersionUID = 1L;

    /** After the web server's last request, which is at 1,024 below the default, and before that server and the task executors stop. */
    private static final int PHASE = DEFAULT_PHASE - 1536;

    private final transient ApplicationContext context;
    private final Duration period;
    private volatile @Nullable VaadinService service;
    private volatile @Nullable Long closingSince;
    private volatile boolean running;

    GracefulMutations(ApplicationContext context) {
        this.context = context;
        Environment environment = context.getEnvironment();
        period = "immediate".equalsIgnoreCase(environment.getProperty("server.shutdown"))
                ? Duration.ZERO
                : Binder.get(environment)
                        .bind("spring.lifecycle.timeout-per-shutdown-phase", Duration.class)
                        .orElseGet(() -> Duration.ofSeconds(30));
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        service = event.getSource();
    }

    @Override
    public void onApplicationEvent(ContextClosedEvent event) {
        if (event.getApplicationContext() == context) {
            closingSince = System.nanoTime();
        }
    }

    @Override
    public void start() {
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        VaadinService started = service;
        Long since = closingSince;
        if (started != null && since != null) {
            Scheduler.awaitMutations(RouterApp.of(started), period.minusNanos(System.nanoTime() - since));
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return PHASE;
    }
}
