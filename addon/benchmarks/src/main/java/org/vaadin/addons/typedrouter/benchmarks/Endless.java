package org.vaadin.addons.typedrouter.benchmarks;

import java.util.concurrent.CountDownLatch;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** A query that does not answer while a benchmark runs. */
public class Endless implements RouteLoader<Loaders.Id, String> {
    @Override
    public String load(Loaders.Id params, LoadContext context) throws InterruptedException {
        EndlessLoads.BEGUN.release();
        new CountDownLatch(1).await();
        throw new AssertionError();
    }
}
