package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.router.Menu;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.internal.SavedView;
import org.vaadin.addons.typedrouter.store.internal.StoredState;
import org.vaadin.addons.typedrouter.support.Views.Home;

class LastSearchTest extends RememberingApp {

    @Test
    void linksMenuItemsAndBreadcrumbsRecallIt() {
        open("/rows?q=a&utm=x");
        history.follow("/rows/7");
        assertThat(link()).isEqualTo("rows?q=a");
        assertThat(_get(view(RouteBreadcrumbs.class), Link.class).getHref()).contains("rows?q=a");
        view(Menu.class).link.follow();
        assertThat(history.url()).isEqualTo("/rows?q=a");
    }

    @Test
    void nothingElseDoes() {
        open("/rows");
        list().listing.param(Listing::text).set("a");
        history.follow("/");
        assertThat(link()).isEqualTo("rows?q=a");
        Link named =
                new Link("All", new Rows().with(SearchSchema.of(Listing.class).defaults()));
        view(Home.class).add(named);
        assertThat(named.getHref()).contains("rows");

        view(Home.class).nav.navigate(new Rows());
        assertThat(history.url()).isEqualTo("/rows");
        history.go(-2);
        history.back();
        assertThat(history.url()).isEqualTo("/rows");
        history.forward();
        history.follow("/rows");
        assertThat(history.url()).isEqualTo("/rows");
        reload();
        assertThat(history.url()).isEqualTo("/rows");
    }

    @Test
    void theDefaultViewComesSecondAndAClearedSearchStaysCleared() {
        new StoredState(store, clock)
                .add(
                        new StateOwner("north", "user:ann"),
                        new SavedView("1", "rows", "Mine", "q=mine", "/rows", List.of()));
        open("/rows");
        assertThat(history.url()).isEqualTo("/rows");
        assertThat(link()).isEqualTo("rows?q=mine");
        list().listing.param(Listing::text).set("b");
        assertThat(link()).isEqualTo("rows?q=b");
        list().listing.reset();
        history.follow("/");
        assertThat(link()).isEqualTo("rows");
    }

    @Test
    void aBadUrlIsNotRemembered() {
        open("/rows?q=a");
        history.follow("/rows?stored-selected=gone");
        history.follow("/");
        assertThat(link()).isEqualTo("rows?q=a");
    }

    @Test
    void itPassesToNoOtherUserOrTenant() {
        open("/rows?q=a");
        history.follow("/");
        access.user = "bob";
        history.follow("/rows/1");
        assertThat(link()).isEqualTo("rows");
        access.user = "ann";
        tenant = "south";
        history.follow("/rows/2");
        assertThat(link()).isEqualTo("rows");
        tenant = "north";
        history.follow("/rows/3");
        assertThat(link()).isEqualTo("rows?q=a");
    }

    @Test
    void aRouteWithNoSearchCannotRememberOne() {
        assertThatThrownBy(
                        () -> RouteUrls.of(RouteTree.of(route("a", Home.class).rememberSearch())))
                .hasMessageContaining("has no search to remember");
    }

    @Test
    void aBurstEndsWithAPauseAnotherWriteOrBack() {
        open("/rows");
        list().text.setValue("a");
        list().text.setValue("ab");
        history.roundTrip();
        clock.advance(Duration.ofSeconds(5).toMillis());
        list().text.setValue("abc");
        list().listing.param(Listing::sort).set(List.of("a"));
        list().text.setValue("d");
        list().text.setValue("de");
        history.back();
        history.forward();
        list().text.setValue("def");
        assertThat(history.entries())
                .containsExactly(
                        "/rows",
                        "/rows?q=ab",
                        "/rows?q=abc",
                        "/rows?q=abc&sort=a",
                        "/rows?q=de&sort=a",
                        "/rows?q=def&sort=a");
    }
}
