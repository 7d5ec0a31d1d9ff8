package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.indexRedirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.RouteNotFoundError;
import jakarta.validation.constraints.Min;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlSchema;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Detail;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

class RedirectsAndErrorsTest extends MockApp {

    private static final AtomicReference<RuntimeException> failure = new AtomicReference<>();

    @BeforeEach
    void breakViews() {
        failure.set(new ArithmeticException("broken"));
    }

    public static class Broken extends Probe {
        public Broken() {
            if (failure.get() != null) {
                throw failure.get();
            }
        }
    }

    public static class AddsDefault implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            Events.add("guard AddsDefault");
            throw Redirect.to("?view=list");
        }
    }

    public static class Logs implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            Events.add("guard Logs " + context.params(Item.class).id());
        }
    }

    @Test
    void aRedirectKeepsTheSearchAndLeavesNoEntry() {
        routes(
                index(One.class),
                route("items/:id", Item.class, Inner.class)
                        .children(indexRedirect("detail"), route("detail", Detail.class, Two.class)),
                redirect("old/:id", "/items/:id"),
                redirect("typed/:id", Item.class, item -> new Detail(item.id() + 1)),
                redirect("own", "/?y=2"));
        open("/");
        history.follow("/old/7?x=1#top");
        history.follow("/typed/1");
        history.follow("/own?x=1");
        assertThat(history.entries()).containsExactly("/", "/items/7/detail?x=1#top", "/items/2/detail", "/?y=2");
    }

    @Test
    void aRouteThatRedirectsToItselfDoesSoOnceAndBackStillLeaves() {
        routes(index(One.class), route("list", Two.class).guard(AddsDefault.class));
        open("/");
        history.follow("/list");
        assertThat(history.entries()).containsExactly("/", "/list?view=list");
        assertThat(Events.take("new Two")).hasSize(1);
        history.back();
        assertThat(views()).containsExactly("One");
    }

    @Test
    void guardsRunOutermostFirstAndBeforeAnyView() {
        routes(route(":id", Item.class, Inner.class)
                .guard(Logs.class)
                .children(index(One.class).guard(AddsDefault.class)));
        open("/7?view=list");
        assertThat(Events.take()).startsWith("guard Logs 7", "guard AddsDefault", "new Inner");
    }

    public static class OwnTenant implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            if (context.url().search().has("tenant", "other")) {
                throw new NotFoundException();
            }
        }
    }

    @Test
    void aGuardSeesASearchWriteBeforeAnySubscriberDoes() {
        routes(layout(Shell.class)
                .notFoundView(Missing.class)
                .children(index(One.class).guard(OwnTenant.class)));
        open("/");
        List<AppUrl> heard = new ArrayList<>();
        view(One.class).nav.url().subscribe(heard::add);
        view(One.class).nav.setSearchParams(SearchParams.of("tenant", "other"));
        assertThat(history.entries()).containsExactly("/", "/?tenant=other");
        assertThat(views()).containsExactly("Shell", "Missing");
        assertThat(heard).isEmpty();
    }

    @Test
    void aGuardCanRedirectASearchWrite() {
        routes(index(One.class).guard(AddsDefault.class));
        open("/?view=list");
        view(One.class).nav.setSearchParams(SearchParams.of("view", "other"));
        assertThat(history.entries()).containsExactly("/?view=list");
        assertThat(view(One.class).nav.searchParams()).hasToString("view=list");
    }

    @Test
    void aPathPastTheLimitIsRefusedWithTheLimit() {
        routes(route("*", Missing.class));
        open("/" + "x".repeat(100_000));
        assertThat(UI.getCurrent().getCurrentView().getElement().getTextRecursively())
                .contains("100001 characters", "limit");
    }

    @Test
    void refreshingANotFoundPageKeepsIt() {
        routes(layout(Shell.class).notFoundView(Missing.class).children(index(One.class)));
        open("/nope");
        UI.getCurrent().refreshCurrentRoute(false);
        assertThat(views()).containsExactly("Shell", "Missing");
    }

    @Test
    void aLoopStopsWithAnErrorThatListsTheHops() {
        routes(layout(Shell.class).errorView(Oops.class).children(redirect("a", "/b"), redirect("b", "/a")));
        open("/a");
        assertThat(view(Oops.class).nav.error().orElseThrow()).hasMessageEndingWith("/a -> /b -> /a");
    }

    @Test
    void anErrorViewShowsInTheNearestOutletWithTheOriginalExceptionAndCanRetry() {
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(route("a", Inner.class).children(index(One.class), route("broken", Broken.class))));
        open("/a");
        Inner inner = view(Inner.class);
        try (LogCapture log = new LogCapture()) {
            history.follow("/a/broken");
            assertThat(log.errors()).containsExactly("broken");
        }
        assertThat(views()).containsExactly("Shell", "Inner", "Oops");
        assertThat(view(Oops.class).nav.error()).containsSame(failure.get());
        failure.set(null);
        view(Oops.class).nav.retry();
        assertThat(views()).containsExactly("Shell", "Inner", "Broken");
        assertThat(view(Inner.class)).isSameAs(inner);
        assertThat(history.entries()).containsExactly("/a", "/a/broken");
    }

    @Test
    void theLayoutsBuiltBeforeAFailureAreNotBuiltAgain() {
        routes(layout(Shell.class).errorView(Oops.class).children(index(Broken.class)));
        open("/");
        assertThat(Events.take("new Shell")).hasSize(1);
    }

    @Test
    void anErrorViewThatThrowsHandsTheFirstExceptionToTheNextOneOut() {
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(route("a", Inner.class).errorView(BrokenOops.class).children(index(Broken.class))));
        open("/a");
        assertThat(views()).containsExactly("Shell", "Inner", "Oops");
        assertThat(view(Oops.class).nav.error()).containsSame(failure.get());
    }

    public static class BrokenOops extends Probe {
        public BrokenOops() {
            throw new IllegalStateException("me too");
        }
    }

    @ParentLayout(Shell.class)
    public static class AppError extends Probe implements HasErrorParameter<ArithmeticException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<ArithmeticException> parameter) {
            add(parameter.getException().getMessage());
            return 500;
        }
    }

    @Test
    void withNoErrorViewFlowsOwnAppliesInsideItsLayoutsOutlet() {
        errorView(AppError.class);
        routes(layout(Shell.class).children(index(One.class), route("broken", Broken.class)));
        open("/");
        history.follow("/broken");
        assertThat(view(Shell.class).outlet.getContent()).contains(view(AppError.class));
        assertThat(view(AppError.class).getText()).isEqualTo("broken");
        history.follow("/nope");
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(RouteNotFoundError.class);
        history.go(-2);
        assertThat(views()).containsExactly("Shell", "One");
    }

    @Test
    void anUnknownPathShowsTheInnermostNotFoundViewThatFits() {
        routes(layout(Shell.class)
                .notFoundView(Missing.class)
                .children(route("items/:id", Item.class, Inner.class)
                        .notFoundView(Three.class)
                        .children(index(One.class))));
        open("/items/7/nope");
        assertThat(views()).containsExactly("Shell", "Inner", "Three");
        history.follow("/items/x/nope");
        assertThat(views()).containsExactly("Shell", "Missing");
    }

    @Test
    void aViewThatThrowsNotFoundGetsTheCatchAll() {
        failure.set(new NotFoundException("gone"));
        routes(layout(Shell.class).errorView(Oops.class).children(route("a", Broken.class), route("*", Missing.class)));
        open("/a");
        assertThat(views()).containsExactly("Shell", "Missing");
    }

    @Test
    void aConstructorCanRedirect() {
        failure.set(Redirect.to(new Home()).withoutSearch());
        routes(index(Home.class, One.class), route("a", Broken.class));
        open("/a?x=1");
        assertThat(history.entries()).containsExactly("/");
    }

    public static class Bounces extends Probe {
        public Bounces() {
            nav.navigate("/");
        }
    }

    @Test
    void navigatingWhileBeingBuiltIsARedirectAndTheViewIsNeverAttached() {
        routes(index(One.class), route("a", Bounces.class), route("b", Two.class));
        open("/b");
        history.follow("/a");
        assertThat(history.entries()).containsExactly("/b", "/");
        assertThat(Events.take("attach Bounces")).isEmpty();
    }

    @UrlSchema(strict = true)
    record Strict(@Min(1) @UrlDefault("1") int page) {}

    public static class Picky extends Probe {
        public Picky() {
            SearchState.of(this, Strict.class).subscribe(value -> log("page " + value.page()));
        }
    }

    @Test
    void aStrictRecordThatTheTreeNamesStopsTheNavigationBeforeAnyView() {
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(index(Picky.class).search(Strict.class)));
        open("/?page=0");
        assertThat(view(Oops.class).nav.error()).containsInstanceOf(InvalidSearchException.class);
        assertThat(Events.take("new Picky")).isEmpty();
    }

    @Test
    void aStrictRecordOfAViewShowsABadRequestPageWithTheValueAsText() {
        routes(index(Picky.class));
        open("/?page=%3Cb%3E");
        assertThat(UI.getCurrent().getCurrentView().getElement().getOuterHTML()).contains("page", "&lt;b&gt;");
        assertThat(Events.take("page")).isEmpty();
        history.follow("/?page=2");
        assertThat(views()).containsExactly("Picky");
    }

    @Test
    void aFailedDiscoveryReachesTheErrorViewAndIsTriedAgain() {
        AtomicInteger calls = new AtomicInteger();
        routes(layout(Shell.class)
                .errorView(Oops.class)
                .children(
                        index(One.class),
                        lazy("reports", () -> {
                            if (calls.incrementAndGet() == 1) {
                                throw failure.get();
                            }
                            return RouteTree.of(index(Two.class), route(":id", Item.class, Three.class));
                        }),
                        route("*", Missing.class)));
        open("/");
        assertThat(calls).hasValue(0);
        UI.getCurrent().navigate("reports");
        assertThat(view(Oops.class).nav.error()).containsSame(failure.get());
        view(Oops.class).nav.retry();
        assertThat(views()).containsExactly("Shell", "Two");
        view(Two.class).nav.navigate(new Item(3));
        assertThat(history.url()).isEqualTo("/reports/3");
        history.follow("/reports/x");
        assertThat(views()).containsExactly("Shell", "Missing");
        assertThat(calls).hasValue(2);
    }
}
