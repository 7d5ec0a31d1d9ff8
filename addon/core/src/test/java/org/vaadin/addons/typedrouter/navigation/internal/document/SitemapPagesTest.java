package org.vaadin.addons.typedrouter.navigation.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.existing;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.lazy;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.flow.FlowDocuments;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.HeadTags;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.Sitemap;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.TestAccess;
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
                route("open/:lang?", Lang.class, DocumentResolverTest.Page.class),
                route("items/:id", Item.class, DocumentResolverTest.Page.class),
                route("texts/:text", Text.class, DocumentResolverTest.Page.class),
                route("guarded", Guarded.class, DocumentResolverTest.Page.class)
                        .guard(DocumentResolverTest.NeedsUi.class),
                route("doorman", DocumentResolverTest.Doorman.class),
                route("by-rule", DocumentResolverTest.Page.class),
                route("unlisted", DocumentResolverTest.Page.class)
                        .head(HeadTags.none().withRobots("NoIndex, follow")),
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

    private static SitemapWriter writer(Sitemap sitemap) {
        VaadinSession session = VaadinSession.getCurrent();
        return new SitemapWriter(
                FlowDocuments.sitemapPages(session, sitemap, url -> !url.path().equals("/by-rule")), ROOT);
    }

    private static String part(SitemapWriter writer, int part) throws IOException {
        StringWriter out = new StringWriter();
        writer.writePart(out, part);
        return out.toString();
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
        assertThat(locations(part(writer(Sitemap.ofOpenPages()), 1), "urlset"))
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
        assertThat(locations(part(writer(sitemap), 1), "urlset"))
                .containsExactly("/later", "/open", "/stock", "/guarded", "/texts/%3C%2Floc%3E'%C3%A4?q=a&page=2");
        assertThat(closed).hasValue(2);
    }

    @Test
    void itIsSplitAtFiftyThousandUrls() throws Exception {
        Sitemap items = Sitemap.ofOpenPages().without(url -> !url.path().startsWith("/items"));
        assertThat(writer(items.with(() -> LongStream.rangeClosed(1, 50_000).mapToObj(Item::new)))
                        .parts())
                .isEqualTo(1);
        SitemapWriter writer =
                writer(items.with(() -> LongStream.rangeClosed(1, 50_001).mapToObj(Item::new)));
        StringWriter index = new StringWriter();
        writer.writeIndex(index, AppUrl.parse("/sitemap.xml"));
        assertThat(locations(index.toString(), "sitemapindex"))
                .containsExactly("/sitemap.xml?part=1", "/sitemap.xml?part=2");
        assertThat(locations(part(writer, 1), "urlset"))
                .hasSize(50_000)
                .startsWith("/items/1")
                .endsWith("/items/50000");
        assertThat(locations(part(writer, 2), "urlset")).containsExactly("/items/50001");
    }

    @Test
    void itIsSplitAtFiftyMegabytes() throws Exception {
        SitemapWriter writer = writer(Sitemap.ofOpenPages()
                .without(url -> !url.path().startsWith("/texts"))
                .with(() -> IntStream.range(0, 6_000).mapToObj(i -> new Text(i + "'".repeat(1_600)))));
        assertThat(writer.parts()).isEqualTo(2);
        String first = part(writer, 1);
        assertThat(first.length()).isBetween(52_400_000, 52_428_800);
        assertThat(first.lines().count() + part(writer, 2).lines().count()).isEqualTo(6_000 + 2 * 3);
    }
}
