package org.vaadin.addons.typedrouter.navigation.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NavLink;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.NavigationAttempt;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.UrlRewrite;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.testkit.RouterAssertions;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

class RewriteTest extends MockApp {

    private static final Locale FINNISH = Locale.forLanguageTag("fi");

    record Filter(@UrlDefault("1") int page) {}

    record Tenant(String name) implements Serializable {}

    @Route(value = "about", layout = Shell.class)
    public static class About extends Probe {}

    public static class Name implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            return item.id() + " in " + context.locale();
        }
    }

    public static class Greeter extends Probe {
        final Locale builtIn = getLocale();
    }

    public static class TenantGuard implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            context.provide(Tenant.class, new Tenant(tenantOf(context.publicUrl())));
        }
    }

    static String tenantOf(AppUrl url) {
        String name = url.path().split("/", -1)[1];
        if (!Set.of("acme", "globex").contains(name)) {
            throw new NotFoundException();
        }
        return name;
    }

    static final UrlRewrite TENANTS = UrlRewrite.of(
            url -> url.withPath(url.path().replaceFirst("^/" + tenantOf(url) + "/?", "/")),
            (url, from) -> url.withPath("/" + tenantOf(from) + url.path()));

    private static RouteTree tree(RouteNode shell) {
        return RouteTree.of(shell.notFoundView(Missing.class)
                .children(
                        index(One.class),
                        route("items/:id", Item.class, Greeter.class).loader(Name.class),
                        route("photo", Three.class).modal(),
                        redirect("old/:id", "/items/:id")));
    }

    private void openInLanguages(String url) {
        stock(About.class);
        configure(settings -> settings.withExecutor(Runnable::run));
        trees(() -> tree(layout(Shell.class))
                .locales(LocalePrefixes.withDefault(Locale.ENGLISH)
                        .add(FINNISH, Map.of("items", "tuotteet", "photo", "kuva"))));
        open(url);
    }

    private void openAsTenant(String url) {
        configure(settings -> settings.withExecutor(Runnable::run));
        trees(() -> tree(layout(Shell.class).guard(TenantGuard.class)).rewrite(TENANTS));
        open(url);
    }

    @Test
    void thePrefixSetsTheLocaleBeforeLoadersAndViews() {
        openInLanguages("/fi/tuotteet/7?page=2#top");
        Greeter view = view(Greeter.class);
        assertThat(view.builtIn).isEqualTo(FINNISH);
        assertThat(view.nav.data(Name.class).get()).isEqualTo("7 in fi");
        assertThat(view.nav.url().get()).hasToString("/items/7?page=2#top");
        assertThat(view.nav.publicUrl().get()).hasToString("/fi/tuotteet/7?page=2#top");
        assertThat(history.entries()).containsExactly("/fi/tuotteet/7?page=2#top");
        RouterAssertions.assertAt(history, new Item(7));
    }

    @Test
    void linksWritesRedirectsAndFlowsOwnNavigationUseThePublicForm() {
        openInLanguages("/fi");
        Shell shell = view(Shell.class);
        NavLink link = new NavLink("Item", new Item(7));
        shell.add(link);
        assertThat(link.getHref()).contains("fi/tuotteet/7");
        RouterAssertions.follow(history, link);
        assertThat(link.isActive()).isTrue();
        SearchState.of(shell, Filter.class).set(new Filter(2));
        history.roundTrip();
        history.follow("/fi/old/8?page=3");
        UI.getCurrent().navigate(About.class);
        history.roundTrip();
        UI.getCurrent().navigate("items/9");
        assertThat(history.entries())
                .containsExactly(
                        "/fi",
                        "/fi/tuotteet/7",
                        "/fi/tuotteet/7?page=2",
                        "/fi/tuotteet/8?page=3",
                        "/fi/about",
                        "/fi/tuotteet/9");
        history.back();
        assertThat(views()).containsExactly("Shell", "About");
        assertThat(UI.getCurrent().getLocale()).isEqualTo(FINNISH);
    }

    @Test
    void changingTheLanguageKeepsThePageItsSearchAndItsViews() {
        openInLanguages("/");
        history.follow("/items/7?page=2#top");
        Link link = new Link("Other", new Item(8));
        view(Shell.class).add(link);
        Events.clear();

        UI.getCurrent().setLocale(FINNISH);

        assertThat(history.entries()).containsExactly("/", "/fi/tuotteet/7?page=2#top");
        assertThat(link.getElement().getAttribute("href")).isEqualTo("fi/tuotteet/8");
        assertThat(view(Greeter.class).nav.data(Name.class).get()).isEqualTo("7 in fi");
        assertThat(Events.take()).isEmpty();
        history.back();
        assertThat(UI.getCurrent().getLocale()).isEqualTo(Locale.ENGLISH);
        assertThat(history.entries()).containsExactly("/", "/fi/tuotteet/7?page=2#top");
    }

    @Test
    void backOverASearchWriteReturnsToThatEntrysLanguage() {
        openInLanguages("/items/7");
        view(Shell.class).nav.setSearchParams(search -> search.with("page", "2"));
        history.roundTrip();
        UI.getCurrent().setLocale(FINNISH);
        history.back();
        assertThat(history.entries()).containsExactly("/items/7", "/fi/tuotteet/7?page=2");
        assertThat(view(Greeter.class).nav.data(Name.class).get()).isEqualTo("7 in en");
    }

    @Test
    void anOrdinaryLinkToAnotherLanguageKeepsTheViewsAndABlockedOneKeepsTheLanguage() {
        openInLanguages("/items/7");
        Greeter view = view(Greeter.class);
        view.nav.block(NavigationAttempt::leavesView, BlockedNavigation::stay);
        history.follow("/fi/tuotteet/8");
        assertThat(UI.getCurrent().getLocale()).isEqualTo(Locale.ENGLISH);
        history.follow("/fi/tuotteet/7");
        assertThat(history.entries()).containsExactly("/items/7", "/fi/tuotteet/7");
        assertThat(view(Greeter.class)).isSameAs(view);
    }

    @Test
    void aModalAndAMaskSurviveAReloadInTheirLanguage() {
        openInLanguages("/fi/tuotteet/7");
        view(Shell.class).nav.navigate("/photo", NavigateOptions.push().withMask(new Item(8)));
        reload();
        assertThat(history.url()).isEqualTo("/fi/tuotteet/8");
        assertThat(views()).containsExactly("Shell", "Greeter", "Three");
    }

    @Test
    void anotherSpellingIsCorrectedInPlace() {
        openInLanguages("/fi/items/7");
        assertThat(history.entries()).containsExactly("/fi/tuotteet/7");
    }

    @Test
    void aTenantFollowsEveryLinkAndReachesTheGuard() {
        openAsTenant("/acme");
        view(One.class).nav.navigate(new Item(7));
        assertThat(history.entries()).containsExactly("/acme/", "/acme/items/7");
        assertThat(view(Greeter.class).nav.context(Tenant.class).get()).isEqualTo(new Tenant("acme"));
    }

    @Test
    void anotherTenantIsNeverShownInTheSameDocument() {
        openAsTenant("/acme/items/7");
        history.follow("/globex/items/8");
        assertThat(view(Greeter.class).nav.publicUrl().get()).hasToString("/acme/items/7");
    }

    @Test
    void aUrlThatTheRewriteRefusesIsNotFoundThoughARouteHasIt() {
        openAsTenant("/items/7");
        assertThat(views()).doesNotContain("Greeter");
        assertThat(history.url()).isEqualTo("/items/7");
        UI.getCurrent().navigate("items/8");
        history.roundTrip();
        assertThat(views()).doesNotContain("Greeter");
    }

    @Test
    void aRewriteCanMoveAPrefixIntoTheSearch() {
        trees(() -> RouteTree.of(layout(Shell.class).retain("shop").children(index(One.class), route("two", Two.class)))
                .rewrite(UrlRewrite.of(
                        url -> url.path().startsWith("/oslo/")
                                ? url.withPath(url.path().substring(5))
                                        .withSearch(url.search().with("shop", "oslo"))
                                : url,
                        (url, from) -> url.search().has("shop", "oslo")
                                ? url.withPath("/oslo" + url.path())
                                        .withSearch(url.search().without("shop"))
                                : url)));
        open("/oslo/");
        view(One.class).nav.navigate("/two");
        history.roundTrip();
        view(Two.class).nav.setSearchParams(SearchParams.empty());
        assertThat(history.entries()).containsExactly("/oslo/", "/oslo/two", "/two");
    }

    @Test
    void aLanguageThatWasChosenInAModalStaysWhenThatCloses() {
        openInLanguages("/items/7");
        history.follow("/photo");
        UI.getCurrent().setLocale(FINNISH);
        history.roundTrip();
        view(Three.class).nav.closeModal();
        assertThat(history.url()).isEqualTo("/fi/tuotteet/7");
    }

    @Test
    void aBadValueIsMissingAtItsRoutedPath() {
        openInLanguages("/fi/tuotteet/abc");
        assertThat(view(Missing.class).nav.url().get()).hasToString("/items/abc");
        assertThat(history.url()).isEqualTo("/fi/tuotteet/abc");
    }

    @Test
    void aPageThatTheRewriteLetsThroughNeedsNoTenant() {
        trees(() -> tree(layout(Shell.class))
                .rewrite(
                        UrlRewrite.of(url -> url.path().equals("/") ? url : TENANTS.toRouted(url), TENANTS::toPublic)));
        open("/");
        assertThat(views()).containsExactly("Shell", "One");
        assertThat(history.url()).isEqualTo("/");
    }
}
