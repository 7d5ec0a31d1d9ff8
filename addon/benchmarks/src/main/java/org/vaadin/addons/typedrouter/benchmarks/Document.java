package org.vaadin.addons.typedrouter.benchmarks;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;

/** Flow's servlet answers a browser's request for a page that declares nothing for its document, in a session that exists. */
@Fork(2)
@Warmup(iterations = 90, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 240, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class Document {

    static final List<String> SIDES = List.of("Document.typed", "Document.plain", "Document.titled");

    private static final int ROUTES = 100;

    public record Item(long id) {}

    public static class ItemView extends Div {}

    public static class Frame extends Div implements RouterLayout {}

    public static class Sides extends Turns<Client> {
        public Sides() {
            super(List.of(
                    new Client(Server.typed(routes(false)), 404, ""),
                    new Client(Server.withPlainDocuments(routes(false)), 200, ""),
                    new Client(Server.typed(routes(true)), 404, "<title>Item 1</title>")));
        }
    }

    public static class Name implements RouteLoader<Item, String> {
        @Override
        public String load(Item item, LoadContext context) {
            throw new IllegalStateException("No loader is to run for the document");
        }
    }

    private static RouteNode routes(boolean titled) {
        return RouteTree.layout(Frame.class)
                .children(IntStream.range(0, ROUTES)
                        .mapToObj(i -> RouteTree.route("section" + i + "/:id", ItemView.class)
                                .loader(Name.class))
                        .map(route -> titled
                                ? route.title(match ->
                                        "Item " + match.params(Item.class).id())
                                : route)
                        .toArray(RouteNode[]::new));
    }

    static final class Client {

        private final Server server;
        private final MockHttpSession session;
        private int id;

        Client(Server server, int statusOfATypo, String title) {
            this.server = server;
            session = new MockHttpSession(server.getServletContext());
            Check.equal("The status of a typo", statusOfATypo, get("/nope").getStatus());
            MockHttpServletResponse page = next();
            Check.equal("The status of a page", 200, page.getStatus());
            String html = new String(page.getContentAsByteArray(), StandardCharsets.UTF_8);
            Check.contains("The page", html, "typed-router.js");
            Check.contains("The page", html, title);
        }

        MockHttpServletResponse next() {
            id++;
            return get("/section" + id % ROUTES + "/" + id);
        }

        private MockHttpServletResponse get(String path) {
            MockHttpServletRequest request = new MockHttpServletRequest(server.getServletContext(), "GET", path);
            request.setPathInfo(path);
            request.setSession(session);
            request.addHeader(
                    "User-Agent", "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36");
            MockHttpServletResponse response = new MockHttpServletResponse();
            try {
                server.service(request, response);
            } catch (ServletException | IOException e) {
                throw new IllegalStateException(e);
            }
            return response;
        }
    }

    @Benchmark
    public MockHttpServletResponse inTurns(Sides sides) {
        return sides.current().next();
    }
}
