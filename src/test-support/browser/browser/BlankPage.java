package browser;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The page on which a tab waits between tests. Other pages can post their errors to it. */
final class BlankPage {

    private static final BlockingQueue<String> ERRORS = new LinkedBlockingQueue<>();
    private static final String URL = serve();

    private BlankPage() {}

    static String url() {
        return URL;
    }

    /** Returns a script that posts its page's errors. It waits for the answer, so that none comes after its test. */
    static String errorReporter() {
        return """
                {
                  const { send } = XMLHttpRequest.prototype;
                  const report = (...parts) => {
                    const request = new XMLHttpRequest();
                    request.open('POST', '%s', false);
                    send.call(request, parts.join(' '));
                  };
                  const { error } = console;
                  console.error = (...parts) => (error(...parts), report(...parts));
                  addEventListener('error', (event) => report(event.filename, event.message));
                  addEventListener('unhandledrejection', ({ reason }) => report(reason, reason?.stack));
                }
                """.formatted(URL);
    }

    /** Returns the errors that have been posted since this was last asked. */
    static List<String> takeErrors() {
        List<String> taken = new ArrayList<>();
        ERRORS.drainTo(taken);
        return taken;
    }

    private static String serve() {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext("/", exchange -> {
                if (exchange.getRequestMethod().equals("POST")) {
                    ERRORS.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
                }
                exchange.getResponseHeaders().add("Content-Type", "text/html");
                exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
                exchange.sendResponseHeaders(200, -1);
                exchange.close();
            });
            server.start();
            return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
