package org.vaadin.addons.typedrouter.flow;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.server.RequestHandler;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.IndexHtmlRequestListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Element;

/** Serves the browser script and names it in the index page, so that no front-end build and no inline script is needed. */
final class Script implements RequestHandler, IndexHtmlRequestListener {

    private static final long serialVersionUID = 1L;

    /** The modules, each after those that it imports. They are served as one, without comments, to save requests. */
    private static final List<String> PARTS = List.of(
            "channel",
            "storage",
            "scroll",
            "effects",
            "missed",
            "entries",
            "traversal",
            "links",
            "history",
            "login",
            "start");

    /** Below VAADIN/, which Spring Security leaves open and every servlet mapping passes on. */
    private static final String PATH = "VAADIN/typed-router.js";

    private final byte[] content;

    private Script(byte[] content) {
        this.content = content;
    }

    static Script load() {
        StringBuilder text = new StringBuilder();
        for (String part : PARTS) {
            try (InputStream source = requireNonNull(Script.class.getResourceAsStream(part + ".js"), part + ".js")) {
                new String(source.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty()
                                && !line.startsWith("//")
                                && !line.startsWith("/*")
                                && !line.startsWith("*"))
                        .filter(line -> !line.startsWith("import "))
                        .forEach(line -> text.append(
                                        line.replaceFirst("^export ", "").replaceAll("/\\*\\*.*?\\*/ ?", ""))
                                .append('\n'));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new Script(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void modifyIndexHtmlResponse(IndexHtmlResponse response) {
        // Modules run in the order of the document, and this one must be there before Flow's router starts.
        Element head = response.getDocument().head();
        Element script = response.getDocument()
                .createElement("script")
                .attr("type", "module")
                .attr("src", PATH + "?v=" + Integer.toHexString(Arrays.hashCode(content)));
        // A listener that gives each script a CSP nonce may have run before this one.
        Element nonced = response.getDocument().selectFirst("script[nonce]");
        if (nonced != null) {
            script.attr("nonce", nonced.attr("nonce"));
        }
        Element base = head.selectFirst("base");
        if (base == null) {
            head.prependChild(script);
        } else {
            base.after(script);
        }
    }

    @Override
    public boolean handleRequest(VaadinSession session, VaadinRequest request, VaadinResponse response)
            throws IOException {
        if (!("/" + PATH).equals(request.getPathInfo())) {
            return false;
        }
        response.setContentType("text/javascript;charset=UTF-8");
        response.setHeader("Cache-Control", "private, max-age=31536000, immutable");
        response.setContentLength(content.length);
        response.getOutputStream().write(content);
        return true;
    }
}
