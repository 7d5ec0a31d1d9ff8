package org.vaadin.addons.typedrouter.navigation.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.RouterLayout;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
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
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.SearchParams;

class NestedRoutesTest extends MockApp {

    record Slug(String slug) implements Destination {}

    record User(String user) implements Destination {}

    record File(@UrlKey("*") String path) implements Destination {}

    record Triple(String a, String b, String c) implements Destination {}

    record Lang(@UrlDefault("en") String lang) {}

    record Localised() implements Destination.WithSearch<Lang> {}

    private void openItems(String url) {
        routes(layout(Shell.class)
                .children(
                        index(Home.class, One.class),
                        route("items")
                                .children(
                                        index(Three.class),
                                        route(":id", Item.class, Inner.class)
                                                .children(index(One.class), route("detail", Detail.class, Two.class)),
                                        route(":slug", Slug.class, Two.class)),
                        route("@:user", User.class, Three.class),
                        route("files/*", File.class, Two.class),
                        route("x").children(route(":a/:b/:c", Triple.class, Two.class)),
                        route("café/日本/🚢", Three.class),
                        route("*", Missing.class)));
        open(url);
    }

    @Test
    void aDeepLinkBuildsEachLevelOutermostFirstInItsOutlet() {
        openItems("/items/7/detail");
        assertThat(views()).containsExactly("Shell", "Inner", "Two");
        assertThat(view(Inner.class).outlet.getContent()).contains(view(Two.class));
        assertThat(view(Inner.class).nav.params(Item.class).get()).isEqualTo(new Item(7));
        assertThat(UI.getCurrent().getCurrentView()).isSameAs(view(Two.class));
    }

    @Test
    void aLayoutIsKeptWhileItsChildrenChangeAndEachViewIsAttachedOnce() {
        openItems("/items/7");
        Events.clear();
        view(One.class).nav.navigate(new Detail(7));
        assertThat(Events.take())
                .containsExactly(
                        "leave Shell",
                        "leave Inner",
                        "leave One",
                        "enter Shell",
                        "enter Inner",
                        "new Two",
                        "enter Two",
                        "detach One",
                        "attach Two",
                        "after Shell",
                        "after Inner",
                        "after Two");
    }

    @Test
    void aLayoutHearsOfItsOwnParametersOnly() {
        openItems("/items/7");
        List<Item> heard = new ArrayList<>();
        view(Inner.class).nav.params(Item.class).subscribe(heard::add);
        history.follow("/items/7/detail");
        history.follow("/items/8/detail");
        history.follow("/");
        assertThat(heard).containsExactly(new Item(7), new Item(8));
    }

    @Test
    void aValueThatDoesNotConvertOrValidateLetsTheNextRouteMatch() {
        openItems("/items/lamp");
        assertThat(view(Two.class).nav.params(Slug.class).get()).isEqualTo(new Slug("lamp"));
        history.follow("/items/-1");
        assertThat(views()).containsExactly("Shell", "Two");
        history.follow("/items/-1/detail");
        assertThat(views()).containsExactly("Shell", "Missing");
    }

    @Test
    void aPrefixedParameterNeedsItsPrefix() {
        openItems("/@kim");
        assertThat(view(Three.class).nav.params(User.class).get()).isEqualTo(new User("kim"));
        history.follow("/kim");
        assertThat(views()).containsExactly("Shell", "Missing");
    }

    @Test
    void everyPathValueIsTheSameByNavigateBackAndReload() {
        openItems("/");
        for (String value : List.of("#room", "a/b", "a?b", "a+b", "åäö", "🚢", "fix%2Fx", " a ")) {
            view(Shell.class).nav.navigate(new Slug(value));
            assertThat(view(Two.class).nav.params(Slug.class).get().slug()).isEqualTo(value);
            history.follow("/");
            history.back();
            assertThat(view(Two.class).nav.params(Slug.class).get().slug()).isEqualTo(value);
            reload();
            assertThat(view(Two.class).nav.params(Slug.class).get().slug()).isEqualTo(value);
        }
        history.follow("/items/fix%252Fx");
        assertThat(view(Two.class).nav.params(Slug.class).get().slug()).isEqualTo("fix%2Fx");
    }

    @Test
    void staticTextOutsideAsciiMatchesHoweverTheUserArrives() {
        openItems("/caf%C3%A9/%E6%97%A5%E6%9C%AC/%F0%9F%9A%A2");
        assertThat(views()).containsExactly("Shell", "Three");
        history.follow("/");
        UI.getCurrent().navigate("café/日本/🚢");
        assertThat(views()).containsExactly("Shell", "Three");
        history.follow("/");
        view(Shell.class).nav.navigate("café/日本/🚢");
        assertThat(views()).containsExactly("Shell", "Three");
    }

    @Test
    void aLinkThatWouldNotLeadToItsDestinationIsRefused() {
        openItems("/");
        Navigator nav = view(Shell.class).nav;
        assertThatThrownBy(() -> nav.href(new Slug("42"))).hasMessageContaining("ranks higher");
        assertThatThrownBy(() -> nav.href(new Slug(".."))).hasMessageContaining("slug");
        assertThatThrownBy(() -> nav.href(new Slug(""))).hasMessageContaining("slug");
        assertThatThrownBy(() -> nav.href(new Item(0))).hasMessageContaining("id");
        assertThatThrownBy(() -> nav.href(new Localised())).hasMessageContaining("No route has the destination");
        for (String outside :
                List.of("https://example.com", "//example.com", "/\\example.com", " java\tscript:alert(1)")) {
            assertThatThrownBy(() -> nav.navigate(outside)).hasMessageContaining("scheme or a host");
        }
    }

    @Test
    void aLinkThatServersWouldRefuseIsWarnedOfOnce() {
        openItems("/");
        try (LogCapture log = new LogCapture()) {
            view(Shell.class).nav.href(new Slug("a/b"));
            view(Shell.class).nav.href(new Slug("a;b"));
            assertThat(log.warnings()).singleElement().asString().contains("/items/a%2Fb", "FreeTextCodec");
        }
    }

    @Test
    void relativePathsStartAtTheOwnersRoute() {
        openItems("/items/7");
        assertThat(view(One.class).nav.href("..")).isEqualTo("items");
        assertThat(view(Inner.class).nav.href("detail?x=1")).isEqualTo("items/7/detail?x=1");
        assertThat(view(Shell.class).nav.href(".")).isEqualTo("./");
        history.follow("/files/a%2Bb");
        assertThat(view(Two.class).nav.href(".")).isEqualTo("files/a%2Bb");
        history.follow("/files/a/b");
        assertThat(view(Two.class).nav.href(".")).isEqualTo("files/a/b");
        assertThat(view(Two.class).nav.params(File.class).get().path()).isEqualTo("a/b");
        history.follow("/x/1/2/3");
        assertThat(view(Two.class).nav.href("..")).isEqualTo("x");
        view(Two.class).nav.navigate("..", NavigateOptions.push().relativeToPath());
        assertThat(history.url()).isEqualTo("/x/1/2");
    }

    public static class Opener extends Probe.Frame {
        Navigator openDialog() {
            Dialog dialog = new Dialog();
            Navigator inDialog = Navigator.of(dialog);
            UI.getCurrent().add(dialog);
            return inDialog;
        }
    }

    @Test
    void aDialogResolvesFromTheRouteThatOpenedIt() {
        routes(route("items/:id", Item.class, Opener.class).children(route("detail", One.class)));
        open("/items/7/detail");
        assertThat(view(Opener.class).openDialog().href("edit")).isEqualTo("items/7/edit");
    }

    @Test
    void oneClassCanBeBothLayoutAndViewAndServeSeveralRoutes() {
        routes(route("a", Inner.class).children(route("b", One.class)), route("c", Inner.class));
        open("/a/b");
        Inner inner = view(Inner.class);
        inner.outlet.setFallback(new Two());
        history.follow("/a");
        assertThat(views()).containsExactly("Inner", "Two");
        history.follow("/c");
        assertThat(view(Inner.class)).isSameAs(inner);
        history.follow("/a/b");
        assertThat(views()).containsExactly("Inner", "One");
    }

    public static class PlainLayout extends Probe implements RouterLayout {}

    @Test
    void aLayoutWithNoOutletShowsItsChildAsInFlow() {
        routes(layout(PlainLayout.class).children(route("a", One.class), route("b", Two.class)));
        open("/a");
        history.follow("/b");
        assertThat(view(PlainLayout.class).getChildren()).containsExactly(view(Two.class));
    }

    record Theme(String name) implements Serializable {}

    public static class Wide extends Probe.Frame {
        final Outlet aside = new Outlet("aside");

        public Wide() {
            add(aside);
            outlet.setContext(Theme.class, new Theme("dark"));
        }
    }

    public static class Themed extends Probe {
        final Theme atFirst = nav.context(Theme.class).get();
    }

    @Test
    void aNamedOutletIsInheritedAndKeptUntilAChildFillsItOrNoneDoes() {
        routes(layout(Wide.class)
                .children(
                        route("a")
                                .outlet("aside", Three.class)
                                .children(
                                        route("1", One.class),
                                        route("2", Two.class),
                                        route("3", One.class).outlet("aside", Two.class)),
                        route("b", One.class)));
        open("/a/1");
        Three panel = view(Three.class);
        history.follow("/a/2");
        assertThat(view(Wide.class).aside.getContent()).contains(panel);
        history.follow("/a/3");
        assertThat(views()).containsExactly("Wide", "One", "Two");
        history.follow("/b");
        assertThat(views()).containsExactly("Wide", "One");
    }

    @Test
    void contextReachesDescendantsFromTheirConstructorOn() {
        routes(layout(Wide.class).children(layout(Inner.class).children(index(Themed.class))));
        open("/");
        List<Theme> heard = new ArrayList<>();
        view(Themed.class).nav.context(Theme.class).subscribe(heard::add);
        history.roundTrip();
        view(Wide.class).outlet.setContext(Theme.class, new Theme("light"));
        history.roundTrip();
        assertThat(view(Themed.class).atFirst).isEqualTo(new Theme("dark"));
        assertThat(heard).containsExactly(new Theme("dark"), new Theme("light"));
    }

    @Test
    void retainedKeysFollowEveryKindOfNavigationBelowTheirRoute() {
        routes(
                layout(Shell.class)
                        .retain("lang")
                        .children(route("a", One.class), route("b", Localised.class, Two.class)),
                route("out", Three.class));
        open("/a?lang=fi&x=1");
        Navigator nav = view(Shell.class).nav;
        SearchState.of(view(Shell.class), Lang.class).set(new Lang("sv"));
        assertThat(nav.href(new Localised())).isEqualTo("b?lang=sv");
        assertThat(nav.href("/out")).isEqualTo("out");
        history.follow("/b");
        assertThat(history.url()).isEqualTo("/b?lang=sv");
        UI.getCurrent().navigate("a");
        assertThat(history.url()).isEqualTo("/a?lang=sv");
        nav.navigate(new Localised().with(new Lang("en")));
        assertThat(history.url()).isEqualTo("/b");
        history.follow("/a");
        assertThat(history.url()).isEqualTo("/a");
    }

    record Shouted(@UrlKey("LANG") @UrlDefault("") String text) {}

    @Test
    void aLayoutAndItsChildLeaveEachOthersKeysAloneHoweverAlike() {
        routes(layout(Shell.class).children(index(One.class)));
        open("/?LANG=x");
        SearchState<Lang> outer = SearchState.of(view(Shell.class), Lang.class);
        SearchState<Shouted> inner = SearchState.of(view(One.class), Shouted.class);
        assertThat(outer.get()).isEqualTo(new Lang("en"));
        outer.set(new Lang("fi"));
        inner.set(new Shouted(""));
        assertThat(history.url()).isEqualTo("/?lang=fi");
    }

    @PageTitle("Annotated")
    public static class Annotated extends Probe {}

    @Test
    void theTitleIsTheInnermostThatIsDeclared() {
        routes(route("items/:id", Item.class, Inner.class)
                .title(match -> "Item " + match.params(Item.class).id())
                .meta(new Theme("x"))
                .children(
                        index(One.class),
                        route("a", Annotated.class),
                        route("b", Annotated.class).title("Route")));
        open("/items/7");
        assertThat(UI.getCurrent().getInternals().getTitle()).isEqualTo("Item 7");
        history.follow("/items/7/a");
        assertThat(UI.getCurrent().getInternals().getTitle()).isEqualTo("Annotated");
        history.follow("/items/7/b");
        assertThat(UI.getCurrent().getInternals().getTitle()).isEqualTo("Route");
        List<RouteMatch> matches = view(Inner.class).nav.matches().get();
        assertThat(matches).extracting(RouteMatch::pattern).containsExactly("/items/:id", "/items/:id/b");
        assertThat(matches.get(0).meta(Theme.class)).contains(new Theme("x"));
        assertThat(matches.get(0).destination()).contains(new Item(7));
    }

    @Test
    void oneListenerSeesEachNavigationOnceAndNoSearchWrite() {
        List<String> seen = new ArrayList<>();
        configure(settings -> settings.withListener(
                report -> seen.add(report.action() + " " + report.pattern().orElse("-") + " " + report.outcome())));
        routes(route("items/:id", Item.class, One.class), redirect("old", "/items/2"));
        open("/items/1");
        view(One.class).nav.setSearchParams(SearchParams.of("a", "b"));
        history.back();
        history.follow("/old");
        history.follow("/nope");
        assertThat(seen).containsExactly("POP /items/:id SHOWN", "PUSH /items/:id SHOWN", "PUSH - NOT_FOUND");
    }
}
