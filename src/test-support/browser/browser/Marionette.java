package browser;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.remote.Command;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.DriverCommand;
import org.openqa.selenium.remote.Response;
import org.openqa.selenium.remote.SessionId;
import org.openqa.selenium.remote.codec.w3c.W3CHttpCommandCodec;
import org.openqa.selenium.remote.codec.w3c.W3CHttpResponseCodec;
import org.openqa.selenium.remote.http.Contents;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.HttpResponse;

/** Sends Selenium's commands to Firefox. Marionette has WebDriver's commands under other names, as length-prefixed JSON. */
final class Marionette implements CommandExecutor {

    private static final Json JSON = new Json();
    private static final Pattern ELEMENT = Pattern.compile("element/([^/]+)/([a-z]+)(?:/(.+))?");

    /** By WebDriver's method and path. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("POST url", "Navigate"),
            Map.entry("GET url", "GetCurrentURL"),
            Map.entry("POST back", "Back"),
            Map.entry("POST forward", "Forward"),
            Map.entry("POST refresh", "Refresh"),
            Map.entry("GET title", "GetTitle"),
            Map.entry("GET window", "GetWindowHandle"),
            Map.entry("POST window", "SwitchToWindow"),
            Map.entry("DELETE window", "CloseWindow"),
            Map.entry("GET window/handles", "GetWindowHandles"),
            Map.entry("POST window/new", "NewWindow"),
            Map.entry("POST element", "FindElement"),
            Map.entry("POST elements", "FindElements"),
            Map.entry("POST element/click", "ElementClick"),
            Map.entry("POST element/value", "ElementSendKeys"),
            Map.entry("GET element/property", "GetElementProperty"),
            Map.entry("GET element/attribute", "GetElementAttribute"),
            Map.entry("GET element/computedlabel", "GetComputedLabel"),
            Map.entry("POST execute/sync", "ExecuteScript"),
            Map.entry("POST execute/async", "ExecuteAsyncScript"),
            Map.entry("POST actions", "PerformActions"),
            Map.entry("DELETE cookie", "DeleteAllCookies"),
            Map.entry("GET screenshot", "TakeScreenshot"));

    private final W3CHttpCommandCodec commands = new W3CHttpCommandCodec();
    private final W3CHttpResponseCodec responses = new W3CHttpResponseCodec();
    private final InputStream in;
    private final OutputStream out;
    private int sent;

    Marionette(int port) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout((int) Duration.ofMinutes(2).toMillis());
        in = new BufferedInputStream(socket.getInputStream());
        out = socket.getOutputStream();
        // Its greeting.
        read();
    }

    @Override
    public Response execute(Command command) throws IOException {
        if (command.getName().equals(DriverCommand.NEW_SESSION)) {
            call("NewSession", Map.of());
            Response session = new Response(new SessionId("firefox"));
            session.setState("success");
            session.setValue(Map.of("browserName", "firefox"));
            return session;
        }
        HttpRequest request = commands.encode(command);
        String body = request.contentAsString();
        Map<String, Object> parameters = new HashMap<>();
        if (!body.isEmpty()) {
            parameters.putAll(JSON.toType(body, Json.MAP_TYPE));
        }
        String path = request.getUri().replaceFirst("/session/[^/]+/", "");
        Matcher element = ELEMENT.matcher(path);
        if (element.matches()) {
            parameters.put("id", element.group(1));
            parameters.put("name", element.group(3));
            path = "element/" + element.group(2);
        }
        String name = NAMES.get(request.getMethod() + " " + path);
        if (name == null) {
            throw new UnsupportedOperationException("Add Marionette's name for " + request.getMethod() + " " + path);
        }
        return responses.decode(call(name, parameters));
    }

    private HttpResponse call(String name, Map<String, Object> parameters) throws IOException {
        byte[] message =
                JSON.toJson(List.of(0, ++sent, "WebDriver:" + name, parameters)).getBytes(StandardCharsets.UTF_8);
        out.write((message.length + ":").getBytes(StandardCharsets.UTF_8));
        out.write(message);
        List<?> answer = JSON.toType(read(), List.class);
        Object error = answer.get(2);
        Object result = error == null ? answer.get(3) : error;
        Object wrapped = result instanceof Map<?, ?> map && map.containsKey("value")
                ? result
                : Collections.singletonMap("value", result);
        return new HttpResponse()
                .setStatus(error == null ? 200 : 500)
                .setHeader("Content-Type", Json.JSON_UTF_8)
                .setContent(Contents.asJson(wrapped));
    }

    private String read() throws IOException {
        int length = 0;
        for (int digit = in.read(); digit != ':'; digit = in.read()) {
            if (digit < 0) {
                throw new EOFException("Firefox has gone");
            }
            length = length * 10 + digit - '0';
        }
        return new String(in.readNBytes(length), StandardCharsets.UTF_8);
    }
}
