package org.vaadin.addons.typedrouter.navigation.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;

class InvalidationTest extends MockApp {

    record Nothing() {}

    public static class CartLoader implements RouteLoader<Nothing, String> {
        @Override
        public String load(Nothing params, LoadContext context) {
            Events.add("load cart");
            return "cart";
        }
    }

    public static class ItemLoader implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            Events.add("load item " + item.id());
            return "item";
        }
    }

    public static class PriceLoader implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) throws InterruptedException {
            Events.add("load price " + item.id());
            return "price of " + context.parent(ItemLoader.class);
        }
    }

    private Navigator nav;

    /** Item 1 is in the cache and item 2 shows. */
    @BeforeEach
    void visitTwoItems() {
        LoaderOptions cached = LoaderOptions.blocking().withStaleTime(Duration.ofHours(1));
        configure(settings -> settings.withExecutor(Runnable::run));
        routes(layout(Shell.class)
                .loader(CartLoader.class, cached)
                .children(route(":id", Item.class, One.class)
                        .loader(ItemLoader.class, cached)
                        .loader(PriceLoader.class, cached)));
        open("/1");
        history.follow("/2");
        nav = view(Shell.class).nav;
        Events.clear();
    }

    private List<String> loads() {
        history.roundTrip();
        return Events.take("load");
    }

    private List<String> loadsOnTheWayBack() {
        history.back();
        return loads();
    }

    @Test
    void oneLoaderRunsAgainAlone() {
        nav.revalidate(Invalidation.of(CartLoader.class));

        assertThat(loads()).containsExactly("load cart");
        assertThat(loadsOnTheWayBack()).isEmpty();
    }

    @Test
    void aLoaderTakesAlongThoseThatUsedItsResultAndWhatIsCached() {
        nav.revalidate(Invalidation.of(ItemLoader.class));

        assertThat(loads()).containsExactly("load item 2", "load price 2");
        assertThat(loadsOnTheWayBack()).containsExactly("load item 1", "load price 1");
    }

    @Test
    void pathValuesPickOneResult() {
        nav.revalidate(Invalidation.of(PriceLoader.class, new Item(1)));

        assertThat(loads()).isEmpty();
        assertThat(loadsOnTheWayBack()).containsExactly("load price 1");
    }

    @Test
    void aMutationOutdatesWhatItNames() {
        nav.submit(
                () -> "done", Invalidation.of(PriceLoader.class, new Item(2)).and(Invalidation.of(CartLoader.class)));

        assertThat(loads()).containsExactly("load cart", "load price 2");
        assertThat(loadsOnTheWayBack()).isEmpty();
    }

    @Test
    void allMeansAll() {
        nav.revalidate(Invalidation.all());

        assertThat(loads()).containsExactly("load cart", "load item 2", "load price 2");
        assertThat(loadsOnTheWayBack()).containsExactly("load item 1", "load price 1");
    }

    @Test
    void aPreloadedResultIsDroppedToo() {
        nav.preload(new Item(3));
        assertThat(loads()).containsExactly("load item 3", "load price 3");

        nav.revalidate(Invalidation.of(PriceLoader.class, new Item(3)));
        history.follow("/3");

        assertThat(loads()).containsExactly("load price 3");
    }
}
