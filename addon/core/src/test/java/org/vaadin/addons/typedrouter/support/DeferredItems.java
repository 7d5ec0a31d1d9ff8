package org.vaadin.addons.typedrouter.support;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Spinner;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Items with a deferred loader. The test decides when work runs and time passes. */
public abstract class DeferredItems extends MockApp {

    protected static final AtomicInteger version = new AtomicInteger();
    protected static final AtomicReference<RuntimeException> failure = new AtomicReference<>();

    protected final TestClock clock = new TestClock();
    protected final ManualExecutor executor = new ManualExecutor();

    public record Page(@UrlDefault("1") int page) {}

    public static class ItemLoader implements RouteLoader.WithSearch<Item, Page, String> {
        @Override
        public String load(Item item, Page search, LoadContext context) {
            Events.add("load " + item.id());
            if (failure.get() != null) {
                throw failure.get();
            }
            return item.id() + "." + search.page() + " v" + version.get();
        }
    }

    public static class Reader extends Probe {
        public final List<String> heard = new ArrayList<>();

        public Reader() {
            nav.data(ItemLoader.class).get();
            nav.data(ItemLoader.class).subscribe(heard::add);
        }
    }

    protected void openItems(String url, LoaderOptions options) {
        version.set(1);
        failure.set(null);
        configure(settings -> settings.withClock(clock)
                .withExecutor(executor)
                .withMaxPreloads(2)
                .withMaxCachedResults(2));
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .pendingView(Spinner.class)
                .children(
                        index(Home.class, One.class),
                        redirect("moved", "/1"),
                        route(":id", Item.class, Reader.class).loader(ItemLoader.class, options)));
        open(url);
    }

    protected void openItems(String url) {
        openItems(url, LoaderOptions.deferred());
    }

    protected void after(long millis) {
        clock.advance(millis);
        history.roundTrip();
    }

    protected void finishWork() {
        executor.runAll();
        history.roundTrip();
    }

    protected void visit(String url) {
        history.follow(url);
        finishWork();
    }

    protected NavigationStatus status() {
        return view(Shell.class).nav.status().get();
    }

    protected static void preload(String url) {
        preload(AppUrl.parse(url));
    }
}
