package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.HistoryAction;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.url.SearchParams;

class SearchHandleTest extends MockApp {

    record Filter(
            @UrlKey("q") @Size(max = 5) @UrlDefault("") String text,
            @Min(1) @UrlDefault("1") int page,
            @UrlDefault("a") List<String> tag) {}

    record Paging(
            @UrlDefault("10") int size, @UrlDefault("0") int offset) {}

    record Note(@Size(max = 5) String text) {}

    @Route("a")
    public static class ViewA extends Probe {
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
        final SearchParam<Integer> page = filter.param(Filter::page);
        final SearchState<Paging> paging = SearchState.of(this, Paging.class);
        final int pageInInitialiser = page.get();
        final List<Integer> pages = new ArrayList<>();

        public ViewA() {
            page.subscribe(pages::add);
        }
    }

    @Route("b")
    public static class ViewB extends Probe {
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
    }

    private ViewA openA(String url) {
        stock(ViewA.class, ViewB.class);
        open(url);
        Events.clear();
        return view(ViewA.class);
    }

    @Test
    void aHandleReadsTheUrlFromAFieldInitialiser() {
        ViewA view = openA("/a?page=3");
        assertThat(view.pageInInitialiser).isEqualTo(3);
        assertThat(view.pages).containsExactly(3);
    }

    @Test
    void updatersComposeIntoOneEntryAndOneNotificationWithNoLifecycle() {
        ViewA view = openA("/a");
        view.page.update(page -> page + 1);
        view.page.update(page -> page + 1);
        view.filter.update(f -> new Filter(f.text(), f.page() + 1, f.tag()));

        assertThat(view.page.get()).isEqualTo(4);
        assertThat(UI.getCurrent().getActiveViewLocation().getPathWithQueryParameters())
                .isEqualTo("a?page=4");
        assertThat(history.entries()).containsExactly("/a", "/a?page=4");
        assertThat(view.pages).containsExactly(1, 4);
        assertThat(Events.take()).isEmpty();
    }

    @Test
    void writesThroughTwoHandlesBothApplyAndPushIfOneAsks() {
        ViewA view = openA("/a");
        view.paging.param(Paging::size).set(50, NavigateOptions.replace());
        SearchState.of(view, Paging.class).param(Paging::offset).set(100);
        assertThat(history.entries()).containsExactly("/a", "/a?size=50&offset=100");
    }

    @Test
    void aStoredHandleActsOnTheCurrentUrlAfterTenChanges() {
        ViewA view = openA("/a");
        for (int i = 1; i <= 10; i++) {
            history.follow("/a?page=" + i + "&n=" + i);
        }
        view.page.update(page -> page + 1);
        assertThat(history.url()).isEqualTo("/a?page=11&n=10");
    }

    @Test
    void aSubscriberHearsOnlyWhatItSelected() {
        ViewA view = openA("/a");
        view.filter.param(Filter::text).set("x");
        history.roundTrip();
        assertThat(view.pages).containsExactly(1);
    }

    @Test
    void foreignKeysTheirOrderAndTheFragmentAreKept() {
        ViewA view = openA("/a?z=1&utm_source=caf%E9&b=#notes");
        view.filter.param(Filter::text).set("1");
        assertThat(history.url()).isEqualTo("/a?z=1&utm_source=caf%E9&b=&q=1#notes");
    }

    @Test
    void aWriteThatChangesNothingDoesNothing() {
        ViewA view = openA("/a?page=2");
        view.page.set(2);
        assertThat(history.entries()).containsExactly("/a?page=2");
        view.page.set(3);
        view.page.set(2);
        assertThat(history.entries()).containsExactly("/a?page=2");
        assertThat(view.pages).containsExactly(2);
    }

    @Test
    void backAndForwardAcrossWritesAreNoNavigation() {
        ViewA view = openA("/a");
        view.page.set(2);
        history.back();
        assertThat(view.nav.historyAction().get()).isEqualTo(HistoryAction.POP);
        history.forward();
        assertThat(view.pages).containsExactly(1, 2, 1, 2);
        assertThat(Events.take()).isEmpty();
    }

    @Test
    void aLinkToAnotherQueryIsANavigationThatObserversHear() {
        openA("/a");
        history.follow("/a?page=2");
        assertThat(Events.take()).containsExactly("leave ViewA", "enter ViewA", "after ViewA");
        history.back();
        assertThat(Events.take()).containsExactly("leave ViewA", "enter ViewA", "after ViewA");
    }

    @Test
    void goingToAFragmentKeepsTheQueryAndFiresNoEvent() {
        ViewA view = openA("/a?q=1");
        view.nav.navigate("#my notes");
        assertThat(history.entries()).containsExactly("/a?q=1", "/a?q=1#my%20notes");
        assertThat(view.nav.fragment().get()).isEqualTo("my notes");
        assertThat(Events.take()).isEmpty();
    }

    @Test
    void anEmptyListAgainstADefaultSurvivesReload() {
        openA("/a").filter.param(Filter::tag).set(List.of());
        reload();
        assertThat(view(ViewA.class).filter.get().tag()).isEmpty();
    }

    @Test
    void oddKeysAndValuesComeBackUnchanged() {
        SearchParams odd = SearchParams.of("Time & Place", "R+1", "x", "%HF");
        openA("/a").nav.setSearchParams(odd);
        reload();
        assertThat(view(ViewA.class).nav.searchParams()).isEqualTo(odd);
    }

    @Test
    void aBadValueFallsBackAndIsReportedWhileTheOthersStand() {
        ViewA view = openA("/a?page=0&q=x");
        assertThat(view.filter.get()).isEqualTo(new Filter("x", 1, List.of("a")));
        assertThat(view.page.violations()).extracting(UrlViolation::key).containsExactly("page");
        view.page.set(1);
        assertThat(history.url()).isEqualTo("/a?q=x");
    }

    @Test
    void violationsAreInTheLocaleOfTheUi() {
        ViewA view = openA("/a?page=0");
        UI.getCurrent().setLocale(Locale.GERMAN);
        assertThat(view.filter.violations().get(0).message()).startsWith("muss");
    }

    @Test
    void aWriteThatBreaksAConstraintOrALimitThrowsAndChangesNothing() {
        ViewA view = openA("/a?page=2");
        assertThatThrownBy(() -> view.page.set(0))
                .isInstanceOf(InvalidSearchException.class)
                .hasMessageContaining("page");
        assertThatThrownBy(() -> view.nav.setSearchParams(p -> p.with("x", "y".repeat(3000))))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> view.page.update(page -> {
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);
        assertThat(history.entries()).containsExactly("/a?page=2");
    }

    @Test
    void aLeavingViewNeverSeesTheNextUrlAndItsWritesAreDropped() {
        ViewA view = openA("/a?page=2");
        view.filter.param(Filter::text).set("x");
        view.nav.navigate("/b?page=x");
        view.page.set(7);
        assertThat(history.entries()).containsExactly("/a?page=2", "/b?page=x");

        view.page.set(8);
        view.nav.navigate("/a");
        assertThat(history.url()).isEqualTo("/b?page=x");
        assertThat(view.pages).containsExactly(2);
        assertThat(view.filter.violations()).isEmpty();
        assertThat(view(ViewB.class).filter.violations()).hasSize(1);
    }

    @Test
    void twoNavigationsOfOneRoundTripMakeOneEntry() {
        ViewA view = openA("/a");
        view.nav.navigate("/b");
        view.nav.navigate("/b?page=2");
        assertThat(history.entries()).containsExactly("/a", "/b?page=2");
    }

    @Test
    void stateBelongsToItsEntryAndSurvivesReload() {
        openA("/a").nav.navigate("/b", NavigateOptions.push().withState(new Note("a&b")));
        history.follow("/a");
        assertThat(view(ViewA.class).nav.state(Note.class).get()).isEmpty();
        history.back();
        assertThat(view(ViewB.class).nav.state(Note.class).get()).contains(new Note("a&b"));
        reload();
        ViewB view = view(ViewB.class);
        assertThat(view.nav.state(Note.class).get()).contains(new Note("a&b"));
        assertThat(view.nav.state(Paging.class).get()).isEmpty();
        view.filter.param(Filter::page).set(2);
        assertThat(view.nav.state(Note.class).get()).isEmpty();
    }

    @Test
    void backOrGoesBackOnlyInsideTheApplication() {
        openA("/a").nav.backOr("/b");
        assertThat(history.entries()).containsExactly("/b");
        history.follow("/a?page=2");
        view(ViewA.class).nav.backOr("/b?page=9");
        assertThat(history.url()).isEqualTo("/b");
        assertThat(history.entries()).hasSize(2);
    }

    @Test
    void aThrowingSubscriberIsReportedAndTheOthersAreServed() {
        ViewA view = openA("/a");
        List<Integer> later = new ArrayList<>();
        view.page.subscribe(page -> {
            throw new ArithmeticException("page " + page);
        });
        view.page.subscribe(later::add);
        view.page.set(2);
        assertThat(history.url()).isEqualTo("/a?page=2");
        assertThat(later).containsExactly(2);
        assertThat(takeError()).hasMessage("page 2");
    }

    @Test
    void subscribersThatWriteToEachOtherForEverAreStopped() {
        ViewA view = openA("/a");
        SearchParam<Integer> offset = view.paging.param(Paging::offset);
        view.page.subscribe(page -> offset.set(page + 1));
        offset.subscribe(value -> view.page.set(value + 1));
        assertThat(history.entries()).hasSize(2);
        assertThat(takeError()).hasMessageContaining("Subscribers keep changing");
    }

    @Test
    void aCallWithoutTheLockFailsClearly() {
        ViewA view = openA("/a");
        assertThatThrownBy(
                        () -> CompletableFuture.runAsync(() -> view.page.set(2)).join())
                .hasCauseInstanceOf(IllegalStateException.class)
                .hasMessageContaining("ui.access");
        assertThat(history.url()).isEqualTo("/a");
    }

    @Test
    void aSubscriberRestsWhileItsOwnerIsDetachedAndCatchesUp() {
        ViewA view = openA("/a");
        Span part = new Span();
        List<Integer> heard = new ArrayList<>();
        SearchState.of(part, Filter.class).param(Filter::page).subscribe(heard::add);
        history.roundTrip();
        assertThat(heard).isEmpty();
        view.add(part);
        history.roundTrip();
        view.remove(part);
        view.page.set(2);
        history.roundTrip();
        view.page.set(3);
        view.add(part);
        history.roundTrip();
        assertThat(heard).containsExactly(1, 3);
    }

    static class Card extends Composite<Div> {
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
        final Span label = new Span("page " + filter.get().page());

        @Override
        protected Div initContent() {
            return new Div(requireNonNull(label));
        }
    }

    @Test
    void aCompositeCanReadBeforeItsContentIsBuilt() {
        ViewA view = openA("/a?page=5");
        Card card = new Card();
        view.add(card);
        assertThat(card.label.getText()).isEqualTo("page 5");
    }

    @Test
    void aFirstHandleTakesOverFromFlowInTheMiddleOfItsNavigation() {
        stock(ViewA.class, ViewB.class);
        start();
        UI.getCurrent().navigate("a", QueryParameters.of("page", "3"));
        ViewA view = view(ViewA.class);
        assertThat(view.pageInInitialiser).isEqualTo(3);
        view.page.set(4);
        assertThat(UI.getCurrent().getActiveViewLocation().getPathWithQueryParameters())
                .isEqualTo("a?page=4");
        UI.getCurrent().navigate("b");
        assertThat(views()).containsExactly("ViewB");
    }
}
