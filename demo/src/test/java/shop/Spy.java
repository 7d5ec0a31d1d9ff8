package shop;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.shared.communication.PushMode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.vaadin.addons.typedrouter.navigation.TaskDecorator;

/** Sees what the browser cannot: lifecycle events, new views and loaders. It can also hold a loader back. */
final class Spy implements VaadinServiceInitListener, TaskDecorator, BeanPostProcessor {

    private static final long serialVersionUID = 1L;

    final List<String> lifecycle = new CopyOnWriteArrayList<>();
    final List<Class<?>> built = new CopyOnWriteArrayList<>();
    final List<String> started = new CopyOnWriteArrayList<>();
    final List<String> ended = new CopyOnWriteArrayList<>();
    final List<Task> tasks = new CopyOnWriteArrayList<>();
    volatile boolean push;
    volatile boolean failMutations;

    private final Map<String, CountDownLatch> held = new ConcurrentHashMap<>();

    /** Makes the loaders and mutations of these route patterns wait for {@link #release()}. */
    void hold(String... patterns) {
        Stream.of(patterns).forEach(pattern -> held.put(pattern, new CountDownLatch(1)));
    }

    void release() {
        List<CountDownLatch> latches = List.copyOf(held.values());
        held.clear();
        latches.forEach(CountDownLatch::countDown);
    }

    void forget() {
        Stream.of(lifecycle, built, started, ended, tasks).forEach(List::clear);
    }

    @Override
    public void serviceInit(ServiceInitEvent init) {
        init.getSource().addUIInitListener(event -> {
            UI ui = event.getUI();
            ui.addBeforeLeaveListener(leave -> lifecycle.add("beforeLeave"));
            ui.addBeforeEnterListener(enter -> lifecycle.add("beforeEnter"));
            ui.addAfterNavigationListener(after -> lifecycle.add("afterNavigation"));
            if (push) {
                ui.getPushConfiguration().setPushMode(PushMode.AUTOMATIC);
            }
        });
    }

    @Override
    public <T> Callable<T> decorate(Task task, Callable<T> work) {
        String name = task.loader().map(Class::getSimpleName).orElse("mutation");
        CountDownLatch latch = held.getOrDefault(task.pattern(), new CountDownLatch(0));
        tasks.add(task);
        return () -> {
            started.add(name);
            try {
                latch.await();
                if (failMutations && task.loader().isEmpty()) {
                    throw new IllegalStateException("The save fails on purpose");
                }
                return work.call();
            } finally {
                ended.add(name);
            }
        };
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Component) {
            built.add(bean.getClass());
        }
        return bean;
    }
}
