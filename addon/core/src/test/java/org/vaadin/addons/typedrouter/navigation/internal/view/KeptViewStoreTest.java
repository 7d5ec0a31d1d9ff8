package org.vaadin.addons.typedrouter.navigation.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.KeptViews;
import org.vaadin.addons.typedrouter.route.KeepAlive;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.SearchParams;

class KeptViewStoreTest extends MockApp {

    private void openKept(KeepAlive policy, String url) {
        routes(layout(Shell.class)
                .children(
                        index(One.class),
                        route("items/:id", Item.class, Kept.class).keepAlive(policy),
                        route("two", Two.class).keepAlive()));
        open(url);
    }

    @Test
    void aKeptViewHearsNothingWhileAwayAndItsFirstPaintHasTheNewUrl() {
        openKept(KeepAlive.always(), "/items/1?t=1");
        Kept kept = view(Kept.class);
        history.follow("/");
        assertThat(Events.take("kept")).hasSize(1);
        history.follow("/?other=1");
        kept.nav.setSearchParams(SearchParams.of("late", "1"));
        assertThat(Events.take()).noneMatch(event -> event.endsWith("Kept"));
        history.follow("/items/2?t=2");
        assertThat(view(Kept.class)).isSameAs(kept);
        assertThat(kept.heard).containsExactly("/items/1?t=1", "/items/2?t=2");
        assertThat(Events.take()).containsSubsequence("enter Kept", "attach Kept", "restored Kept", "after Kept");
    }

    @Test
    void theDirectionDecidesWhetherAViewIsKept() {
        openKept(KeepAlive.whenLeavingForward(), "/");
        history.follow("/items/1");
        Kept kept = view(Kept.class);
        history.follow("/");
        history.back();
        assertThat(view(Kept.class)).isSameAs(kept);
        history.back();
        history.forward();
        assertThat(view(Kept.class)).isNotSameAs(kept);
    }

    @Test
    void eachParamsHaveAnInstanceAndTheLeastRecentlyUsedGoesFirst() {
        openKept(KeepAlive.always().perParams(2), "/items/1");
        Stream.of("/items/2", "/items/1", "/items/3", "/").forEach(history::follow);
        KeptViews kept = view(One.class).nav.keptViews();
        assertThat(Events.take("new Kept")).hasSize(3);
        assertThat(kept.list()).extracting(KeptViews.Entry::path).containsExactly("/items/1", "/items/3");
        kept.drop(kept.list().get(0));
        assertThat(kept.list()).containsExactly(new KeptViews.Entry(Kept.class, "/items/3"));
        kept.clear();
        history.follow("/items/3");
        assertThat(Events.take("new Kept")).hasSize(1);
    }

    @Test
    void theUiHasABoundOverAllRoutes() {
        configure(settings -> settings.withMaxKeptViews(1));
        openKept(KeepAlive.always(), "/items/1");
        history.follow("/two");
        history.follow("/");
        assertThat(view(One.class).nav.keptViews().list()).containsExactly(new KeptViews.Entry(Two.class, "/two"));
    }
}
