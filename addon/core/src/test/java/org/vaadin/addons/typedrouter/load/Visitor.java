package org.vaadin.addons.typedrouter.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** One user's session, spoken to as Flow's client and the script do. */
final class Visitor {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int BODY_NODE = 1;

    final String user;

    private final HttpClient http;
    private final URI root;
    private final String cookie;
    private final JsonNode config;
    private int sent;
    private int syncId;
    private String response = "";
    private SearchParams command = SearchParams.empty();

    Visitor(HttpClient http, URI root, String user) throws IOException, InterruptedException {
        this.http = http;
        this.root = root;
        this.user = user;
        HttpResponse<String> init = exchange(HttpRequest.newBuilder(root.resolve("?v-r=init&location=&query=")));
        cookie = init.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
        config = JSON.readTree(init.body()).get("appConfig");
        send("ui-navigate", Map.of("route", "", "query", "", "appShellTitle", "", "trigger", ""));
    }

    /** Returns the text of the responses to the last action. */
    String response() {
        return response;
    }

    /** Returns the URL that the server last told the browser to show. */
    String url() {
        return command.get("url").orElse("");
    }

    /** Returns what the server last stored in the history. */
    String entry() {
        return command.get("entry").orElse("");
    }

    void tell(String kind, String url, String entry) throws IOException, InterruptedException {
        send("typed-router", message(kind, url, entry));
    }

    /** Sends a DOM event of the body, and then asks again for as long as the server is busy. */
    void send(String event, Map<String, String> data) throws IOException, InterruptedException {
        response = "";
        boolean busy = post(event, data);
        while (busy) {
            busy = post("typed-router", message("TICK", url(), ""));
        }
    }

    private static Map<String, String> message(String kind, String url, String entry) {
        return Map.of(
                "event.detail",
                SearchParams.of("kind", kind, "url", url, "entry", entry).toString());
    }

    private boolean post(String event, Map<String, String> data) throws IOException, InterruptedException {
        String body = JSON.writeValueAsString(Map.of(
                "csrfToken",
                config.get("uidl").get("Vaadin-Security-Key").asText(),
                "rpc",
                List.of(Map.of("type", "event", "node", BODY_NODE, "event", event, "data", data)),
                "syncId",
                syncId,
                "clientId",
                sent++));
        String text = exchange(HttpRequest.newBuilder(root.resolve("?v-r=uidl&v-uiId=" + config.get("v-uiId")))
                        .header("Cookie", cookie)
                        .POST(HttpRequest.BodyPublishers.ofString(body)))
                .body();
        response += text;
        JsonNode uidl = JSON.readTree(text.substring("for(;;);".length())).get(0);
        assertThat(uidl.path("meta").has("appError")).as(text).isFalse();
        syncId = uidl.get("syncId").asInt();
        for (JsonNode call : uidl.path("execute")) {
            if (call.get(call.size() - 1).asText().contains(".apply(")) {
                SearchParams next = SearchParams.parse(call.get(0).asText());
                command = next.has("url") ? next : command;
                return next.has("busy");
            }
        }
        return false;
    }

    private HttpResponse<String> exchange(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                request.header(Site.USER_HEADER, user)
                        .timeout(Duration.ofSeconds(60))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return answer;
    }
}
