package org.vaadin.addons.typedrouter.store.internal;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * What a token stands for.
 *
 * @param pins the ids of the saved views that name it. While there is one, it does not expire
 * @param items each URL-encoded, with commas between
 */
record TokenValue(Instant expires, List<String> pins, String items) {

    static String join(List<String> items) {
        return items.stream()
                .map(item -> URLEncoder.encode(item, StandardCharsets.UTF_8))
                .collect(Collectors.joining(","));
    }

    static TokenValue parse(String text) {
        int end = text.indexOf('\n');
        SearchParams head = Formats.parse(text.substring(0, end));
        return new TokenValue(
                Instant.ofEpochSecond(Long.parseLong(head.get("expires").orElseThrow())),
                head.getAll("pin"),
                text.substring(end + 1));
    }

    Formats.Next format() {
        String head = Formats.format(Stream.concat(
                Stream.of(Map.entry("expires", Long.toString(expires.getEpochSecond()))),
                pins.stream().map(pin -> Map.entry("pin", pin))));
        return new Formats.Next(head + "\n" + items, pins.isEmpty() ? expires : null);
    }

    List<String> split() {
        return Stream.of(items.split(",", -1))
                .map(item -> URLDecoder.decode(item, StandardCharsets.UTF_8))
                .toList();
    }

    boolean lastsAt(Instant time) {
        return !pins.isEmpty() || expires.isAfter(time);
    }
}
