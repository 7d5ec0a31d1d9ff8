package org.vaadin.addons.typedrouter.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.internal.PublicUrls;
import org.vaadin.addons.typedrouter.route.internal.TableAccess;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;

class PublicUrlsTest {

    private static final Locale FINNISH = Locale.forLanguageTag("fi");
    private static final LocalePrefixes LANGUAGES = LocalePrefixes.withDefault(Locale.ENGLISH)
            .add(
                    FINNISH,
                    Map.of(
                            "tags",
                            "tunnisteet",
                            "new",
                            "uusi",
                            "details",
                            "lis\u00e4tiedot",
                            "later",
                            "kohta",
                            "about",
                            "meist\u00e4"))
            .add(Locale.forLanguageTag("pt-BR"));

    record Tag(String name) implements Destination {}

    record Details(String name) implements Destination {}

    record NewTag() implements Destination {}

    record Root() implements Destination {}

    record User(String user) implements Destination {}

    record Later() implements Destination {}

    record About() implements Destination {}

    record File(@UrlKey("*") String path) implements Destination {}

    @Route("about")
    public static class AboutView extends Div {}

    private final RouteUrls urls = RouteUrls.of(RouteTree.of(
                    index(Root.class, One.class),
                    route("tags/new", NewTag.class, One.class),
                    route("tags/:name", Tag.class, Shell.class).children(route("details", Details.class, Two.class)),
                    route("files/*", File.class, One.class),
                    route(":user", User.class, One.class),
                    lazy("later", () -> RouteTree.of(route("details", Later.class, One.class))),
                    existing(About.class, AboutView.class))
            .locales(LANGUAGES));

    private Destination at(String url) {
        List<RouteMatch> matches = urls.match(AppUrl.parse(url));
        return matches.get(matches.size() - 1).destination().orElseThrow();
    }

    @Test
    void staticSegmentsAreTranslatedAndValuesAreNot() {
        assertThat(urls.urlOf(new Details("tags"))).hasToString("/tags/tags/details");
        assertThat(urls.in(FINNISH).urlOf(new Details("tags"))).hasToString("/fi/tunnisteet/tags/lis%C3%A4tiedot");
        assertThat(urls.in(FINNISH).urlOf(new File("tags/tunnisteet"))).hasToString("/fi/files/tags/tunnisteet");
        assertThat(urls.in(FINNISH).urlOf(new About())).hasToString("/fi/meist%C3%A4");
        assertThat(urls.in(FINNISH).urlOf(new Root())).hasToString("/fi");
        assertThat(at("/fi/tunnisteet/tunnisteet")).isEqualTo(new Tag("tunnisteet"));
    }

    @Test
    void aLazyRouteIsFoundByItsTranslationBeforeAnyoneHasVisitedIt() {
        assertThat(at("/fi/kohta/lis%C3%A4tiedot")).isEqualTo(new Later());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/fi/tags/a/details",
                "/fi/tunnisteet/a/details",
                "/%66i/tunnisteet/a/lis%c3%a4tiedot/",
                "/pt-br/tags/a/details"
            })
    void aBookmarkFromBeforeATranslationStillOpens(String url) {
        assertThat(at(url)).isEqualTo(new Details("a"));
    }

    @ParameterizedTest
    @CsvSource({"fi-FI, /fi/u", "pt, /pt-br/u", "de, /u", "en-GB, /u"})
    void aLocaleGetsTheNearestLanguage(String tag, String url) {
        assertThat(urls.in(Locale.forLanguageTag(tag)).urlOf(new User("u"))).hasToString(url);
    }

    @Test
    void everyValueRoundTripsThoughItIsAWordOrAPrefix() {
        List<String> words = List.of(
                "fi", "en", "pt-br", "uusi", "tunnisteet", "details", "lis\u00e4tiedot", "kohta", "meist\u00e4", "x");
        for (Locale locale : List.of(Locale.ENGLISH, FINNISH)) {
            for (String word : words) {
                for (Destination page :
                        List.of(new Tag(word), new Details(word), new User(word), new File(word + "/" + word))) {
                    AppUrl url = urls.in(locale).urlOf(page);
                    assertThat(at(url.toString())).as("%s in %s", url, locale).isEqualTo(page);
                }
            }
        }
        assertThat(urls.urlOf(new User("fi"))).hasToString("/en/fi");
    }

    @Test
    void aPrefixDoesNotHideAHost() {
        PublicUrls rewrite = TableAccess.of(urls).publicUrls();
        assertThat(rewrite.toRouted(AppUrl.parse("/fi//example.org/x")).url()).hasToString("/example.org/x");
        assertThat(rewrite.toRouted(AppUrl.parse("/fi/\\example.org")).url()).hasToString("/%5Cexample.org");
    }

    @Test
    void aRewriteGoesAroundTheLanguage() {
        UrlRewrite tenant = UrlRewrite.of(
                url -> url.withPath(url.path().substring(url.path().indexOf('/', 1))),
                (url, from) -> url.withPath("/" + from.path().split("/", -1)[1] + url.path()));
        RouteUrls both = RouteUrls.of(
                RouteTree.of(route("tags/:name", Tag.class, One.class)).locales(LANGUAGES),
                RouteTree.of().rewrite(tenant));
        assertThat(both.from(AppUrl.parse("/acme/x")).in(FINNISH).urlOf(new Tag("a")))
                .hasToString("/acme/fi/tunnisteet/a");
        assertThat(both.match(AppUrl.parse("/acme/fi/tunnisteet/a"))).hasSize(1);
    }

    @Test
    void mistakesAreRefusedWithTheirRemedy() {
        LocalePrefixes english = LocalePrefixes.withDefault(Locale.ENGLISH);
        assertThatThrownBy(() -> english.add(FINNISH, Map.of("a", "x", "b", "x")))
                .hasMessageContaining("both \"a\" and \"b\" are \"x\"");
        assertThatThrownBy(() -> english.add(FINNISH, Map.of("a/b", "x")))
                .hasMessageContaining("Translate each segment by itself");
        assertThatThrownBy(() -> english.add(FINNISH, Map.of("a", ".."))).hasMessageContaining("is not one segment");
        assertThatThrownBy(() -> english.add(Locale.ENGLISH)).hasMessageContaining("en is there twice");
        assertThatThrownBy(() -> english.add(Locale.ROOT)).hasMessageContaining("has no language tag");
        assertThatThrownBy(() -> RouteUrls.of(
                        RouteTree.of().locales(english), RouteTree.of().locales(english)))
                .hasMessageContaining("keep one");
        assertThatThrownBy(() -> RouteUrls.of(RouteTree.of(
                                lazy("a", () -> RouteTree.of(index(One.class)).locales(english))))
                        .match(AppUrl.parse("/a")))
                .hasMessageContaining("Move that to the tree of a TypedRoutes");
        assertThatThrownBy(() -> RouteUrls.of(RouteTree.of(route("a", One.class).permanent())))
                .hasMessageContaining("is permanent, but no redirect");
        assertThatThrownBy(() -> RouteUrls.of(RouteTree.of(route("a", One.class).loadForDocument())))
                .hasMessageContaining("no loader on it or above it");
        assertThatThrownBy(() ->
                        RouteUrls.of(RouteTree.of(layout(Shell.class).notFound().children(index(One.class)))))
                .hasMessageContaining("is no single page");
        assertThatThrownBy(() -> HeadTags.none().withMeta("a\"b", "x")).hasMessageContaining("The name of a head tag");
        assertThatThrownBy(() -> RouterSettings.defaults().withPublicOrigin("shop.example"))
                .hasMessageContaining("must be like https://");
    }
}
