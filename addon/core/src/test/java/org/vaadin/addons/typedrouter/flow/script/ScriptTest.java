package org.vaadin.addons.typedrouter.flow.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.server.communication.IndexHtmlRequestListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theScriptHasTheNonceWhicheverListenerRunsFirst(boolean appFirst) {
        Document page = Jsoup.parse("<base href=.><script src=flow.js></script>");
        IndexHtmlRequestListener app =
                response -> response.getDocument().select("script").attr("nonce", "n0nce");
        IndexHtmlResponse response = new IndexHtmlResponse(null, null, page);

        (appFirst ? List.of(app, Script.load()) : List.of(Script.load(), app))
                .forEach(listener -> listener.modifyIndexHtmlResponse(response));

        assertThat(page.select("script[src*=typed-router]").attr("nonce")).isEqualTo("n0nce");
    }
}
