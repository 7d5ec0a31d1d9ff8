package org.vaadin.addons.typedrouter.benchmarks;

import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A service starts with many routes. The add-on checks them, indexes them and registers them with Flow too. */
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Thread)
public class Register {
    @Param({"1000", "10000"})
    public int routes;

    @Benchmark
    public Object typed() {
        return checked(Server.typed(ManyRoutes.typed(routes)));
    }

    @Benchmark
    public Object stock() {
        return checked(ManyRoutes.stock(routes));
    }

    private Server checked(Server server) {
        String last = "section" + (routes / 10 - 1) + "/1/items/2/notes";
        Check.equal(
                "The last route",
                Optional.of(ManyRoutes.View.class),
                server.registry().getNavigationTarget(last));
        server.destroy();
        return server;
    }
}
