package org.vaadin.addons.typedrouter.flow.script;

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
import org.jsoup.nodes.Element;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;

/**
 * Names the browser script in the index page, so that no front-end build and no inline script is needed. It is a static
 * resource of the jar, which Flow serves with no session. The handler is for a container that does not look into jars.
 */
public final class Script implements RequestHandler, IndexHtmlRequestListener {

    private static final long serialVersionUID = 1L;

    /** Below VAADIN/, which Spring Security leaves open and every servlet mapping passes on. */
    private static final String PATH = "VAADIN/typed-router.js";

    private final byte[] content;

    private Script(byte[] content) {
        this.content = content;
    }

    public static Script load() {
        return new Script(read("/META-INF/resources/" + PATH));
    }

    /** Returns the code of a script that is sent in a response, and not loaded by its URL. */
    static String code(String file) {
        return new String(read("/org/vaadin/addons/typedrouter/flow/" + file), StandardCharsets.UTF_8);
    }

    private static byte[] read(String resource) {
        try (InputStream source = requireNonNull(Script.class.getResourceAsStream(resource), resource)) {
            return source.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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

    /** Tells the script which first segments of a path are languages. */
    public static void nameLanguagePrefixes(IndexHtmlResponse response) {
        RouterApp app = RouterApp.of(response.getVaadinRequest().getService());
        if (app.rewrites() && !app.table().publicUrls().prefixes().isEmpty()) {
            response.getDocument()
                    .head()
                    .attr(
                            "data-route-prefixes",
                            String.join(" ", app.table().publicUrls().prefixes()));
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
