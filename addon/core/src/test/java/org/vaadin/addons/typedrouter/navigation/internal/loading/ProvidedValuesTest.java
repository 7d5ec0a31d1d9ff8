package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;

class ProvidedValuesTest extends MockApp {

    private static final AtomicReference<Serializable> next = new AtomicReference<>();

    record Tenant(String name) implements Serializable {}

    record Nothing() {}

    public static class TenantGuard implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            if (next.get() instanceof Tenant tenant) {
                context.provide(Tenant.class, tenant);
            } else if (next.get() != null) {
                context.provide(Serializable.class, next.get());
            }
        }
    }

    public static class LaterGuard implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            Events.add("guard " + context.provided(Tenant.class).name());
        }
    }

    public static class OrdersLoader implements RouteLoader<Nothing, String> {
        @Override
        public String load(Nothing params, LoadContext context) {
            Events.add("load");
            return "orders of " + context.provided(Tenant.class).name();
        }
    }

    public static class Orders extends Probe {
        final String atFirst = nav.context(Tenant.class).get().name();
        final String orders = nav.data(OrdersLoader.class).get();
    }

    private void openWith(Serializable value, String url) {
        next.set(value);
        configure(settings -> settings.withExecutor(Runnable::run));
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(
                        route("out", Two.class),
                        route("in", Inner.class)
                                .guard(TenantGuard.class)
                                .children(
                                        route("guarded", One.class).guard(LaterGuard.class),
                                        route("orders", Orders.class)
                                                .loader(
                                                        OrdersLoader.class,
                                                        LoaderOptions.blocking().withStaleTime(Duration.ofHours(1))))));
        open(url);
    }

    @Test
    void guardsLoadersAndViewsBelowGetItAndThoseAboveDoNot() {
        openWith(new Tenant("acme"), "/in/orders");
        assertThat(view(Orders.class).atFirst).isEqualTo("acme");
        assertThat(view(Orders.class).orders).isEqualTo("orders of acme");
        assertThat(view(Shell.class).nav.context(Tenant.class).optional().get()).isEmpty();

        history.follow("/in/guarded");
        assertThat(Events.take("guard")).containsExactly("guard acme");
    }

    @Test
    void aCachedResultServesOnlyTheTenantThatItWasLoadedFor() {
        openWith(new Tenant("acme"), "/in/orders");
        history.follow("/out");
        history.back();
        assertThat(Events.take("load")).hasSize(1);

        history.follow("/out");
        next.set(new Tenant("globex"));
        history.back();

        assertThat(view(Orders.class).orders).isEqualTo("orders of globex");
    }

    @Test
    void aViewThatReadTheOldValueOnceIsBuiltAnewAndASubscriberIsTold() {
        openWith(new Tenant("acme"), "/in/orders");
        List<String> heard = new ArrayList<>();
        view(Inner.class).nav.context(Tenant.class).subscribe(tenant -> heard.add(tenant.name()));
        history.roundTrip();

        next.set(new Tenant("globex"));
        view(Shell.class).nav.revalidate();

        assertThat(history.entries()).containsExactly("/in/orders");
        assertThat(heard).containsExactly("acme", "globex");
        assertThat(view(Orders.class).atFirst).isEqualTo("globex");
        assertThat(view(Orders.class).orders).isEqualTo("orders of globex");
    }

    @Test
    void askingForWhatNoGuardProvidesNamesTheRemedy() {
        openWith(null, "/in/orders");

        assertThat(view(Oops.class).nav.error().get()).hasMessageContaining("Call provide(...) in a guard");
    }

    @Test
    void aValueWithNoEqualsIsRefused() {
        openWith(new AtomicInteger(), "/in");

        assertThat(view(Oops.class).nav.error().get()).hasMessageContaining("AtomicInteger has no equals");
    }
}
