package org.vaadin.addons.typedrouter.benchmarks;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.mock.web.DelegatingServletOutputStream;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.vaadin.addons.typedrouter.flow.SitemapFilter;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.Sitemap;

/** A crawler with no session asks for a sitemap of 20,000 URLs that is kept, and for one that is not. */
@Fork(1)
@Warmup(iterations = 40, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 80, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class Sitemaps {
    static final List<String> SIDES = List.of("Sitemaps.repeat", "Sitemaps.first");

    private static final int URLS = 20_000;

    public record Product(long id) implements Destination {}

    @AnonymousAllowed
    public static final class View extends Div {}

    public static class Sides extends Turns<Crawler> {
        public Sides() {
            super(List.of(new Crawler(Duration.ofHours(1)), new Crawler(Duration.ofNanos(1))));
        }
    }

    static final class Crawler {
        private final Server server;
        private final ByteArrayOutputStream body = new ByteArrayOutputStream();

        Crawler(Duration kept) {
            Sitemap sitemap = Sitemap.ofOpenPages()
                    .with(() -> LongStream.range(0, URLS).mapToObj(Product::new))
                    .keptFor(kept);
            server = Server.typed(
                    settings -> settings.withSitemap(sitemap).withDocumentChecks(new NavigationAccessControl()),
                    route("products/:id", Product.class, View.class));
            ask();
            Check.equal("Whether a repeat makes a session", kept.toMillis() == 0, ask().getSession(false) != null);
            Check.equal(
                    "The URLs",
                    (long) URLS,
                    body.toString(StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> line.startsWith("<url><loc>http"))
                            .count());
        }

        MockHttpServletRequest ask() {
            MockHttpServletRequest request =
                    new MockHttpServletRequest(server.getServletContext(), "GET", "/sitemap.xml");
            request.setPathInfo("/sitemap.xml");
            body.reset();
            // The mock's own stream takes one byte at a time, which no container's does.
            MockHttpServletResponse response = new MockHttpServletResponse() {
                @Override
                public ServletOutputStream getOutputStream() {
                    return new DelegatingServletOutputStream(body) {
                        @Override
                        public void write(byte[] bytes, int from, int count) {
                            body.write(bytes, from, count);
                        }
                    };
                }
            };
            try {
                new SitemapFilter().doFilter(request, response, server::service);
            } catch (ServletException | IOException e) {
                throw new IllegalStateException(e);
            }
            return request;
        }
    }

    @Benchmark
    public MockHttpServletRequest inTurns(Sides sides) {
        return sides.current().ask();
    }
}
