package org.vaadin.addons.typedrouter.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.validation.constraints.Min;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;

class RouteUrlsTest {

    record Slug(String slug) implements Destination {}

    record Page(Optional<String> lang, String name) implements Destination {}

    record Filter(@UrlDefault("1") int page) {}

    record Items() implements Destination.WithSearch<Filter> {}

    record BadFilter(@Min(1) @UrlDefault("0") int page) {}

    record BadItems() implements Destination.WithSearch<BadFilter> {}

    @Route("account/:id")
    public static class Account extends Div {}

    private static void assertRefused(RouteNode node, String... parts) {
        assertThatThrownBy(() -> RouteUrls.of(RouteTree.of(node)))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void buildsAndMatchesWithNoUi() {
        RouteUrls urls = RouteUrls.of(RouteTree.of(
                route("items", Items.class, One.class),
                route(":lang?/docs/:name.pdf", Page.class, Two.class),
                existing(Item.class, Account.class)));
        assertThat(urls.urlOf(new Items().with(new Filter(2)))).hasToString("/items?page=2");
        assertThat(urls.urlOf(new Page(Optional.empty(), "a b"))).hasToString("/docs/a%20b.pdf");
        assertThat(urls.urlOf(new Item(7))).hasToString("/account/7");
        assertThat(urls.match(AppUrl.parse("/fi/docs/x.pdf")).get(0).destination())
                .contains(new Page(Optional.of("fi"), "x"));
        assertThat(urls.match(AppUrl.parse("/docs/x"))).isEmpty();
    }

    @Test
    void routesOfOneShapeAreRefusedUnlessTypesTellThemApartNarrowerFirst() {
        assertRefused(
                route("a").children(route("b", One.class), route("b", Two.class)),
                "ambiguous",
                One.class.getName(),
                Two.class.getName());
        assertRefused(
                route("a").children(route(":slug", Slug.class, One.class), route(":id", Item.class, Two.class)),
                "narrower first");
        assertRefused(route("a").children(index(One.class), index(Two.class)), "ambiguous");
    }

    @Test
    void parametersAndComponentsMustAgree() {
        assertRefused(route(":id/:tab", Item.class, One.class), ":tab", Item.class.getName());
        assertRefused(route("items", Item.class, One.class), "no :id", "Item.id");
        assertRefused(route(":id", One.class), ":id", "no record component");
        assertRefused(route(":id?", Item.class, One.class), "can lack :id", "Optional");
        assertRefused(redirect("old", "/new/:id"), "no :id");
    }

    @Test
    void aTreeThatCannotBeShownIsRefused() {
        assertRefused(route("a", One.class).children(index(Two.class)), One.class.getName(), "RouterLayout");
        assertRefused(layout(Shell.class).children(route("a", Shell.class)), "same view");
        assertRefused(route("a"), "never match");
        assertRefused(index(Inner.class).children(route("a", One.class)), "cannot have children");
        assertRefused(
                route("a").children(route("1", Home.class, One.class), route("2", Home.class, Two.class)),
                "same destination");
        assertRefused(route("a", One.class).modal(new Home()), "leads nowhere", Home.class.getName());
        assertRefused(existing(Home.class, One.class), "@Route");
    }

    @Test
    void aMalformedPatternIsRefusedWithItsPosition() {
        assertRefused(route("a/*/b", One.class), One.class.getName(), "a/*/b", "position");
    }

    @Test
    void aBadSearchRecordFailsWhenATreeNamesIt() {
        assertRefused(route("a", BadItems.class, One.class), "BadFilter.page");
    }

    @Test
    void aLazySubtreeIsSuppliedOnceWhenManyArriveTogether() throws Exception {
        int visitors = 8;
        AtomicInteger calls = new AtomicInteger();
        CountDownLatch arrived = new CountDownLatch(visitors);
        RouteUrls urls = RouteUrls.of(RouteTree.of(lazy("reports", () -> {
            calls.incrementAndGet();
            assertDoesNotThrow(() -> arrived.await());
            return RouteTree.of(index(One.class));
        })));
        ExecutorService pool = Executors.newFixedThreadPool(visitors);
        Callable<Integer> visit = () -> {
            arrived.countDown();
            return urls.match(AppUrl.parse("/reports")).size();
        };
        for (Future<Integer> levels : pool.invokeAll(Collections.nCopies(visitors, visit))) {
            assertThat(levels.get()).isEqualTo(2);
        }
        pool.shutdown();
        assertThat(calls).hasValue(1);
    }
}
