package org.vaadin.addons.typedrouter.demo.playground;

import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes a sample as JSON by hand, as Spring Boot 3 and 4 bring different versions of Jackson. */
final class SampleJson {

    private SampleJson() {}

    static String of(Sample sample) {
        return """
                {
                  "q": %s,
                  "page": %s,
                  "sort": %s,
                  "inStock": %s,
                  "tag": %s,
                  "size": %s,
                  "min": %s,
                  "max": %s,
                  "from": %s,
                  "at": %s,
                  "id": %s
                }""".formatted(
                        quote(sample.text()),
                        sample.page(),
                        quote(sample.sort().name().toLowerCase(Locale.ROOT).replace('_', '-')),
                        sample.inStock(),
                        sample.tag().stream().map(SampleJson::quote).toList(),
                        new TreeSet<>(sample.size()),
                        quote(sample.min()),
                        quote(sample.max()),
                        quote(sample.from()),
                        quote(sample.at()),
                        quote(sample.id()));
    }

    private static String quote(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        StringBuilder json = new StringBuilder("\"");
        value.toString().codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                json.append('\\').appendCodePoint(c);
            } else if (Character.isISOControl(c)) {
                json.append("\\u%04x".formatted(c));
            } else {
                json.appendCodePoint(c);
            }
        });
        return json.append('"').toString();
    }
}
