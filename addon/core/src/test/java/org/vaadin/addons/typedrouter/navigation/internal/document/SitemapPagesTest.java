package org.vaadin.addons.typedrouter.navigation.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.flow.document.FlowDocuments;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.TestClock;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SitemapPagesTest extends MockApp {

    private static final String ROOT = "https://shop.example";
    private static final String PROTOCOL = "http://www.sitemaps.org/schemas/sitemap/0.9";

    record Text(String text) implements Destination.WithSearch<DocumentResolverTest.Filter> {}

    record Secret(long id) implements Destination {}

    record Guarded() implements Destination {}

    record Stock() implements Destination {}

    record Lang(Optional<String> lang) implements Destination {}

    @BeforeEach
    void declare() {
        TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());
        access.user = "admin";
        configure(settings -> settings.withDocumentChecks(access));
        stock(DocumentResolverTest.Stock.class);
        routes(
                route("open/:lang?", Lang.class, DocumentResolverTest.Page.class)
                        .head(HeadTags.none().withCanonical(new Lang(Optional.empty()))),
                route("items/:id", Item.class, DocumentResolverTest.Page.class),
                route("texts/:text", Text.class, DocumentResolverTest.Page.class),
                route("guarded", Guarded.class, DocumentResolverTest.Page.class)
                        .guard(DocumentResolverTest.NeedsUi.class),
                route("doorman", DocumentResolverTest.Doorman.class),
                route("by-rule", DocumentResolverTest.Page.class),
                route("unlisted", DocumentResolverTest.Page.class)
                        .head(HeadTags.none().withRobots("NoIndex, follow")),
                route("copy", DocumentResolverTest.Page.class)
                        .head(HeadTags.none().withCanonical(new Item(1))),
                route("small", DocumentResolverTest.Page.class)
                        .head(HeadTags.none().withRobots("max-image-preview:none")),
                route("admin", DocumentResolverTest.Closed.class)
                        .children(route(":id", Secret.class, DocumentResolverTest.Page.class)),
                redirect("old", "/open"),
                lazy("later", () -> RouteTree.of(index(DocumentResolverTest.Page.class))),
                route("*", DocumentResolverTest.Page.class).notFound(),
                existing(Stock.class, DocumentResolverTest.Stock.class));
        start();
    }

    private static SitemapParts parts(Sitemap sitemap, int pass) {
        return new SitemapParts(
                FlowDocuments.sitemapPages(
                        VaadinSession.getCurrent(), sitemap, url -> !url.path().equals("/by-rule")),
                pass);
    }

    private static SitemapParts parts(Sitemap sitemap) {
        return parts(sitemap, 0);
    }

    private static String part(SitemapParts parts, int part) {
        return FlowDocuments.xml(parts.part(part).orElseThrow(), ROOT);
    }

    private static List<String> locations(String xml, String rootElement) throws Exception {
        Element root = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
        assertThat(root.getNamespaceURI() + " " + root.getLocalName()).isEqualTo(PROTOCOL + " " + rootElement);
        NodeList found = root.getElementsByTagNameNS(PROTOCOL, "loc");
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent().replace(ROOT, ""))
                .toList();
    }

    @Test
    void itListsOnlyWhatIsOpenToAnyoneWhoeverAsks() throws Exception {
        assertThat(locations(part(parts(Sitemap.ofOpenPages()), 1), "urlset"))
                .containsExactly("/later", "/open", "/small", "/stock");
    }

    @Test
    void suppliedPagesPassAccessControlAndTheirTextStaysText() throws Exception {
        AtomicInteger closed = new AtomicInteger();
        Sitemap sitemap = Sitemap.ofOpenPages()
                .with(() -> Stream.of(
                                new Secret(1),
                                new Stock(),
                                new Guarded(),
                                new Text("</loc>'\u00e4").with(new DocumentResolverTest.Filter("a", 2)),
                                new Text("x".repeat(2_048)))
                        .onClose(closed::incrementAndGet))
                .without(url -> url.path().equals("/small"));
        assertThat(locations(part(parts(sitemap), 1), "urlset"))
                .containsExactly("/later", "/open", "/stock", "/guarded", "/texts/%3C%2Floc%3E'%C3%A4?q=a&page=2");
        assertThat(closed).hasValue(1);
    }

    @Test
    void itIsSplitAtFiftyThousandUrls() throws Exception {
        Sitemap items = Sitemap.ofOpenPages().without(url -> !url.path().startsWith("/items"));
        assertThat(parts(items.with(() -> LongStream.rangeClosed(1, 50_000).mapToObj(Item::new)))
                        .count())
                .isEqualTo(1);
        SitemapParts parts =
                parts(items.with(() -> LongStream.rangeClosed(1, 50_001).mapToObj(Item::new)));
        assertThat(locations(FlowDocuments.xml(parts.index(AppUrl.parse("/sitemap.xml")), ROOT), "sitemapindex"))
                .containsExactly("/sitemap.xml?part=1", "/sitemap.xml?part=2");
        assertThat(locations(part(parts, 1), "urlset"))
                .hasSize(50_000)
                .startsWith("/items/1")
                .endsWith("/items/50000");
        assertThat(locations(part(parts, 2), "urlset")).containsExactly("/items/50001");
    }

    @Test
    void longUrlsMakeMorePartsOfWhichAPassKeepsFour() {
        Sitemap sitemap = Sitemap.ofOpenPages()
                .without(url -> !url.path().startsWith("/texts"))
                .with(() -> IntStream.range(0, 6_000).mapToObj(i -> new Text(i + "'".repeat(1_600))));
        List<SitemapParts> passes = List.of(parts(sitemap, 0), parts(sitemap, 1));
        assertThat(passes).extracting(SitemapParts::count).containsOnly(7);
        assertThat(passes).allMatch(pass -> pass.bytes() < 33 << 20);
        long urls = 0;
        for (int part = 1; part <= 7; part++) {
            String xml = part(passes.get(SitemapParts.passOf(part)), part);
            assertThat(xml.length()).isLessThan(52_428_800);
            urls += xml.lines().count() - 3;
        }
        assertThat(urls).isEqualTo(6_000);
    }

    @Test
    void theCacheDropsTheLeastRecentlyUsedAndWhatIsTooOldAndKeepsNoFailure() {
        TestClock clock = new TestClock();
        SitemapParts parts = parts(Sitemap.ofOpenPages());
        SitemapCache cache = new SitemapCache(clock, Duration.ofMinutes(5), 2 * parts.bytes());
        Function<String, SitemapCache.Key> key =
                tenant -> new SitemapCache.Key(AppUrl.parse("/sitemap.xml"), tenant, 0);
        Stream.of("a", "b", "a", "c")
                .forEach(tenant -> cache.get(key.apply(tenant), () -> {
                    Events.add("list " + tenant);
                    return parts;
                }));
        assertThatThrownBy(() -> cache.get(key.apply("d"), () -> {
                    throw new IllegalStateException("down");
                }))
                .hasMessage("down");
        assertThat(Events.take("list")).containsExactly("list a", "list b", "list c");

        clock.advance(299_999);
        assertThat(Stream.of("a", "b", "c", "d").filter(tenant -> cache.find(key.apply(tenant)) != null))
                .containsExactly("a", "c");
        clock.advance(1);
        assertThat(cache.find(key.apply("a"))).isNull();
    }
}
