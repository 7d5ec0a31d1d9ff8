package org.vaadin.addons.typedrouter.navigation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;
import static org.vaadin.addons.typedrouter.support.Faults.raise;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlFormat;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.support.Faults;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Whatever the application's code throws, the URL, Flow's location and the typed state stay in step. */
class ThrowingCodeTest extends MockApp {

    private static final String KINDS = "org.vaadin.addons.typedrouter.support.Faults#kinds";
    private static final AtomicReference<Throwable> fault = new AtomicReference<>();

    record Colour(String name) {}

    record Filter(
            @UrlDefault("1") int page,
            @UrlFormat(ColourCodec.class) Colour colour) {}

    public static class ColourCodec implements UrlCodec<Colour> {
        @Override
        public Class<Colour> type() {
            return Colour.class;
        }

        @Override
        public Colour parse(String text) {
            if (text.equals("unreadable")) {
                throw raise(fault.get());
            }
            return new Colour(text);
        }

        @Override
        public String format(Colour colour) {
            if (colour.name().equals("unwritable")) {
                throw raise(fault.get());
            }
            return colour.name();
        }

        @Override
        public String expected(Locale locale) {
            return "a colour";
        }
    }

    public static class NoNinthPage implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            if (context.search(Filter.class).page() == 9) {
                throw raise(fault.get());
            }
        }
    }

    public static class Listing extends Probe {
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
        final List<Integer> heard = new ArrayList<>();

        public Listing() {
            filter.subscribe(now -> {
                if (now.page() == 7) {
                    throw raise(fault.get());
                }
            });
            filter.subscribe(now -> heard.add(now.page()));
        }
    }

    public static class Unwelcoming extends Probe {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            throw raise(fault.get());
        }
    }

    public static class Section extends Probe.Frame {
        final Link up = new Link("Up", "/list");

        public Section() {
            add(up);
        }
    }

    public static class Shy extends Probe {
        @Override
        protected void onAttach(AttachEvent event) {
            throw raise(fault.get());
        }
    }

    public static class Clinging extends Probe {
        public Clinging() {
            nav.url().subscribe(url -> setText(url.toString()));
            nav.block(attempt -> attempt.to().equals(Optional.of(AppUrl.parse("/"))), BlockedNavigation::stay);
        }

        @Override
        protected void onDetach(DetachEvent event) {
            Throwable once = fault.getAndSet(null);
            if (once != null) {
                throw raise(once);
            }
        }
    }

    private Listing openListing(Throwable thrown) {
        fault.set(thrown);
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(
                        index(One.class),
                        route("list", Listing.class).guard(NoNinthPage.class),
                        route("door", Unwelcoming.class),
                        route("section", Section.class).errorView(Oops.class).children(index(Shy.class)),
                        route("clinging", Clinging.class).keepAlive()));
        open("/list");
        return view(Listing.class);
    }

    private void assertAt(String url) {
        assertThat(history.url()).isEqualTo(url);
        assertThat("/" + UI.getCurrent().getActiveViewLocation().getPathWithQueryParameters())
                .isEqualTo(url);
        assertThat(view(Shell.class).nav.url().get()).hasToString(url);
    }

    @ParameterizedTest
    @MethodSource(KINDS)
    void aSubscriberIsReportedAndTheOthersAreServed(Throwable thrown) {
        Listing listing = openListing(thrown);
        listing.filter.param(Filter::page).set(7);
        assertAt("/list?page=7");
        assertThat(takeError()).isSameAs(thrown);
        listing.filter.param(Filter::page).set(8);
        assertAt("/list?page=8");
        assertThat(listing.heard).containsExactly(1, 7, 8);
    }

    @ParameterizedTest
    @MethodSource(KINDS)
    void anUpdaterReachesItsCallerAndTheWritesAroundItApply(Throwable thrown) {
        Listing listing = openListing(thrown);
        listing.filter.param(Filter::page).set(2);
        assertThatThrownBy(() -> listing.filter.update(now -> {
                    throw raise(thrown);
                }))
                .isSameAs(thrown);
        assertThatThrownBy(() -> listing.nav.setSearchParams(now -> {
                    throw raise(thrown);
                }))
                .isSameAs(thrown);
        listing.filter.param(Filter::page).update(page -> page + 1);
        assertAt("/list?page=3");
        assertThat(history.entries()).hasSize(2);
        assertThat(listing.heard).containsExactly(1, 3);
    }

    @ParameterizedTest
    @MethodSource(KINDS)
    void aCodecThatCannotWriteChangesNothing(Throwable thrown) {
        Listing listing = openListing(thrown);
        assertThatThrownBy(() -> listing.filter.set(new Filter(2, new Colour("unwritable"))))
                .matches(refusal -> refusal == thrown || refusal.getCause() == thrown);
        assertAt("/list");
        assertThat(listing.filter.get()).isEqualTo(new Filter(1, null));
    }

    static Stream<Throwable> exceptions() {
        return Faults.kinds().filter(Exception.class::isInstance);
    }

    @ParameterizedTest
    @MethodSource("exceptions")
    void aCodecThatCannotReadCostsOnlyItsOwnValue(Throwable thrown) {
        Listing listing = openListing(thrown);
        history.follow("/list?colour=unreadable&page=2");
        assertThat(listing.heard).containsExactly(1, 2);
        assertThat(listing.filter.violations())
                .containsExactly(new UrlViolation("colour", "unreadable", "expected a colour"));
    }

    @ParameterizedTest
    @MethodSource(KINDS)
    void aGuardLeadsToTheErrorViewByLinkAndByWriteAndBackRecovers(Throwable thrown) {
        openListing(thrown);
        List<Runnable> ways = List.of(
                () -> history.follow("/list?page=9"),
                () -> view(Listing.class).filter.param(Filter::page).set(9));
        for (Runnable way : ways) {
            way.run();
            assertAt("/list?page=9");
            assertThat(view(Oops.class).nav.error()).containsSame(thrown);
            history.back();
            assertAt("/list");
            assertThat(view(Listing.class).heard).containsExactly(1);
        }
    }

    @ParameterizedTest
    @MethodSource(KINDS)
    void aLayoutThatArrivesWithAViewThatCannotBeAttachedStillWorks(Throwable thrown) {
        openListing(thrown);
        history.follow("/section");
        assertAt("/section");
        assertThat(views()).containsExactly("Shell", "Section", "Oops");
        assertThat(view(Section.class).up.getElement().getAttribute("href")).isEqualTo("list");
    }

    @ParameterizedTest
    @MethodSource(KINDS)
    void aViewThatCannotBeDetachedIsReportedAndHasNoMoreSay(Throwable thrown) {
        openListing(thrown);
        history.follow("/clinging");
        history.follow("/list");
        assertAt("/list");
        assertThat(views()).containsExactly("Shell", "Listing");
        assertThat(takeError()).isSameAs(thrown);
        history.follow("/");
        assertAt("/");
        history.follow("/clinging?again=1");
        assertThat(view(Clinging.class).getText()).isEqualTo("/clinging?again=1");
    }

    @ParameterizedTest
    @MethodSource(KINDS)
    void anObserverLeadsToTheErrorViewInsideItsLayout(Throwable thrown) {
        openListing(thrown);
        history.follow("/door");
        assertAt("/door");
        assertThat(views()).containsExactly("Shell", "Oops");
        assertThat(view(Oops.class).nav.error()).containsSame(thrown);
    }
}
