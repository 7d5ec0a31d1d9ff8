package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.junit.Lifecycle;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithUtf8Length;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.Fields;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** What the script could send goes to a router that shows a page, and so through history state and path records. */
class ArrivalFuzz extends MockApp {
    public record Note(
            @Size(max = 20) @UrlDefault("") String text,
            @Min(0) int count) {}

    public record Paging(@Min(1) @UrlDefault("1") int page) {}

    public record Item(@Positive long id) implements Destination {}

    public record Picture(String name) implements Destination {}

    public static class Frame extends Div implements RouterLayout {
        public Frame() {
            add(new Outlet());
        }
    }

    public static class Page extends Div {
        final Navigator nav = Navigator.of(this);

        public Page() {
            SearchState.of(this, Paging.class)
                    .subscribe(paging -> assertThat(paging.page()).isPositive());
            nav.url().subscribe(Texts::assertInsideTheApp);
            nav.state(Note.class)
                    .subscribe(state -> state.ifPresent(note -> {
                        assertThat(note.text()).hasSizeLessThanOrEqualTo(20);
                        assertThat(note.count()).isNotNegative();
                    }));
        }
    }

    public static class ItemPage extends Page {}

    public static class Photo extends Page {}

    public static class Missing extends Page {}

    @BeforeEach
    void startApp() {
        routes(layout(Frame.class)
                .notFoundView(Missing.class)
                .children(
                        index(Page.class),
                        route("items/:id", Item.class, ItemPage.class),
                        route("photos/:name", Picture.class, Photo.class).modal(new Item(1)),
                        RouteTree.redirect("old/*", "/photos/*")));
        start();
    }

    static Stream<Arguments> seeds() {
        return Stream.of(
                arguments(3, "/items/2?page=3#top", "v=1&visit=a", "Note?text=hello&count=2"),
                arguments(3, "/photos/a%20b", "v=1&visit=b&background=/items/3&opened=1", "Note?count=-1"),
                arguments(3, "/", "v=1&routed=/items/4&unmask=1&animated=1", "java.lang.Runtime?x"),
                arguments(1, "/old/x?page=0", "", ""),
                arguments(4, "/nope/%2F", "", ""));
    }

    @MethodSource("seeds")
    @FuzzTest(lifecycle = Lifecycle.PER_TEST)
    void noMessageBreaksTheUiOrGetsInvalidValuesToAView(
            int kind,
            @NotNull @WithUtf8Length(max = 100) String url,
            @NotNull @WithUtf8Length(max = 100) String entry,
            @NotNull @WithUtf8Length(max = 100) String state) {
        history = MemoryHistory.open("/items/1");
        BrowserMessage.Kind[] kinds = BrowserMessage.Kind.values();
        String message = new Fields()
                .put("kind", kinds[Math.floorMod(kind, kinds.length)])
                .put("url", url)
                .put("entry", SearchParams.parse(entry).append("state", state))
                .toString();
        UiRouter.of(UI.getCurrent())
                .fromBrowser()
                .receive(BrowserMessage.parse(message).orElseThrow());
        Texts.assertInsideTheApp(AppUrl.parse(history.url()));
        assertThat(errors).isEmpty();

        history.follow("/items/7?page=2");
        assertThat(view(ItemPage.class).nav.url().get()).hasToString("/items/7?page=2");
        assertThat(history.url()).isEqualTo("/items/7?page=2");
        respond();
    }
}
