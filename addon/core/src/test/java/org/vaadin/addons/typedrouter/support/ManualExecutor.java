package org.vaadin.addons.typedrouter.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Holds tasks until the test runs them, so that it decides their order. */
public final class ManualExecutor implements Executor {

    private final List<Runnable> tasks = new ArrayList<>();

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    public int waiting() {
        return tasks.size();
    }

    public void run(int index) {
        tasks.remove(index).run();
    }

    public void runAll() {
        while (!tasks.isEmpty()) {
            run(0);
        }
    }
}
