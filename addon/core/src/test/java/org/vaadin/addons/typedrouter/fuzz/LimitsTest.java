package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.history.BrowserMessage;
import org.vaadin.addons.typedrouter.navigation.internal.history.HistoryEntry;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Each default limit, from both sides of it, on the way in from the browser and on the way out. */
class LimitsTest extends MockApp {
    private static final int LENGTH = UrlLimits.defaults().maxUrlLength();

    public record Filter(@UrlDefault("") String q, List<String> t, BigDecimal price) {}

    public record Note(@UrlDefault("") String text) {}

    public static class Page extends Div {
        final Navigator nav = Navigator.of(this);
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
    }

    @BeforeEach
    void openPage() {
        routes(index(Page.class).retain("q"));
        open("/");
    }

    @Test
    void aQueryThatIsTooLongGivesTheDefaultsAndSaysWhy() {
        assertThat(complaintsOf("q=" + "x".repeat(LENGTH - 2))).isEmpty();
        for (int length : new int[] {LENGTH - 1, 500_000}) {
            assertThat(complaintsOf("q=" + "x".repeat(length)))
                    .containsExactly("expected an address of at most " + LENGTH + " characters");
            assertThat(page().filter.get().q()).isEmpty();
        }
    }

    @Test
    void tooManyPairsGiveTheDefaultsAndSayWhy() {
        assertThat(complaintsOf("q=a" + "&x".repeat(255))).isEmpty();
        for (int others : new int[] {256, 100_000}) {
            assertThat(complaintsOf("q=a" + "&x".repeat(others)))
                    .containsExactly("expected at most 256 parameters in the address");
            assertThat(page().filter.get().q()).isEmpty();
        }
    }

    @Test
    void tooManyItemsResetTheListAlone() {
        assertThat(complaintsOf("q=a" + "&t=b".repeat(200))).isEmpty();
        assertThat(complaintsOf("q=a" + "&t=b".repeat(201))).containsExactly("expected at most 200 values");
        assertThat(page().filter.get()).isEqualTo(new Filter("a", List.of(), null));
    }

    @Test
    void aShortNumberWithAHugeValueIsReported() {
        assertThat(complaintsOf("price=1e999999999")).hasSize(1);
        assertThat(page().filter.get().price()).isNull();
    }

    @Test
    void aNavigationPastALimitThrowsWithTheLimitAndChangesNothing() {
        assertThatThrownBy(() -> page().nav.navigate("/?q=" + "x".repeat(LENGTH - 3)))
                .hasMessageContaining((LENGTH + 1) + " characters, and the limit is " + LENGTH);
        assertThatThrownBy(() -> page().nav.navigate("/?x" + "&x".repeat(256)))
                .hasMessageContaining("257 pairs, and the limit is 256");
        assertThatThrownBy(() ->
                        page().nav.navigate("/?q=a", NavigateOptions.push().withState(new Note("x".repeat(16_380)))))
                .hasMessageContaining("the limit is 16384");
        assertThat(history.entries()).containsExactly("/");
    }

    @Test
    void historyStateThatIsTooLongCountsAsNone() {
        String start = "Note?text=";
        assertThat(stateAfterPop(start + "x".repeat(16_384 - start.length()))).isPresent();
        assertThat(stateAfterPop(start + "x".repeat(16_385 - start.length()))).isEmpty();
    }

    @Test
    void historyStateThatIsTooLongIsNotKeptWithinAVisitEither() {
        stateAfterPop("");
        stateAfterPop("Note?text=" + "x".repeat(500_000));
        assertThat(RouterViews.in(UI.getCurrent()).top().state().location().state())
                .isEqualTo("");
    }

    @Test
    void linksDoNotRepeatAQueryThatIsPastALimit() {
        Link retaining = new Link("Home", "/");
        Link paging = Link.toSearch("First", search -> search.with("page", "1"));
        Link clearing = Link.toSearch("Clear", search -> search.without("q"));
        page().add(retaining, paging, clearing);
        history.follow("/?page=2&q=" + "x".repeat(500_000));
        assertThat(retaining.getHref()).contains("./");
        assertThat(paging.getHref()).isEmpty();
        assertThat(clearing.getHref()).contains("./?page=2");
    }

    @Test
    void aMessageOrAVisitThatTheScriptCannotHaveSentIsDropped() {
        String start = "kind=LINK&url=/";
        assertThat(BrowserMessage.parse(start + "x".repeat((1 << 20) - start.length())))
                .isPresent();
        assertThat(BrowserMessage.parse(start + "x".repeat((1 << 20) + 1 - start.length())))
                .isEmpty();
        assertThat(HistoryEntry.parse("v=1&visit=" + "x".repeat(32)).visit()).hasSize(32);
        assertThat(HistoryEntry.parse("v=1&visit=" + "x".repeat(33))).isEqualTo(HistoryEntry.NONE);
    }

    @Test
    void aPathOfVeryManySegmentsMatchesWithoutExhaustingTheStack() {
        RouteUrls urls = RouteUrls.of(RouteTree.of(route("files/a?/b?/*", Page.class)));
        assertThat(urls.match(AppUrl.parse("/files" + "/x".repeat(200_000)))).hasSize(1);
        assertThat(urls.match(AppUrl.parse("/x".repeat(200_000)))).isEmpty();
    }

    private List<String> complaintsOf(String query) {
        history.follow("/?" + query);
        return page().filter.violations().stream()
                .map(violation -> violation.message().replaceAll("(?<=\\d),", ""))
                .toList();
    }

    private Optional<Note> stateAfterPop(String state) {
        HistoryEntry entry = new HistoryEntry("visit", state, null, false, null, false, false);
        UiRouter.of(UI.getCurrent())
                .fromBrowser()
                .receive(new BrowserMessage(
                        BrowserMessage.Kind.POP, AppUrl.parse("/"), entry, 0, 0, false, true, 0, ""));
        history.roundTrip();
        return page().nav.state(Note.class).get();
    }

    private static Page page() {
        return view(Page.class);
    }
}
