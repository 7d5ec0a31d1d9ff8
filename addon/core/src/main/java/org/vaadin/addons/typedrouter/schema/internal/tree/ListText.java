package org.vaadin.addons.typedrouter.schema.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Padding;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Scalar;

/** The items of a list as text: separated, escaped, and told apart from no item at all. */
public final class ListText {
    private static final Pattern THOUSANDS = Pattern.compile("\\d,0\\d\\d(?!\\d)");
    private static final Pattern INNER_SPACE = Pattern.compile("\\d \\d");

    private ListText() {}

    /** {@code tag=} means no item, so the empty item is two quotes, and longer runs of quotes get one more. */
    public static String quote(String item) {
        return item.isEmpty() ? "\"\"" : isQuotes(item) ? item + '"' : item;
    }

    public static String unquote(String text) {
        return !isQuotes(text) ? text : text.length() == 2 ? "" : text.substring(1);
    }

    private static boolean isQuotes(String text) {
        return text.startsWith("\"\"") && text.chars().allMatch(c -> c == '"');
    }

    public static String join(List<String> items, char separator) {
        StringBuilder out = new StringBuilder();
        for (String item : items) {
            if (!out.isEmpty()) {
                out.append(separator);
            }
            for (int i = 0; i < item.length(); i++) {
                char c = item.charAt(i);
                if (c == separator || c == '\\' || (Padding.is(c) && (i == 0 || i == item.length() - 1))) {
                    out.append('\\');
                }
                out.append(c);
            }
        }
        return out.toString();
    }

    /** Drops empty items, and padding that is not escaped. A backslash that escapes nothing is text. */
    static List<String> split(String text, char separator) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        int kept = 0;
        int i = 0;
        while (i <= text.length()) {
            char c = i < text.length() ? text.charAt(i) : separator;
            i++;
            if (c == separator) {
                if (kept > 0) {
                    items.add(item.substring(0, kept));
                }
                item.setLength(0);
                kept = 0;
            } else if (c == '\\' && i < text.length() && isEscapable(text.charAt(i), separator)) {
                kept = item.append(text.charAt(i++)).length();
            } else if (!Padding.is(c)) {
                kept = item.append(c).length();
            } else if (kept > 0) {
                item.append(c);
            }
        }
        return items;
    }

    private static boolean isEscapable(char c, char separator) {
        return c == separator || c == '\\' || Padding.is(c);
    }

    /** The items in one value of a list's key, or null if it could be one number as well as several. */
    public static @Nullable List<String> items(String text, Leaf leaf) {
        if (leaf.separator != null) {
            return split(text, leaf.separator);
        }
        Scalar.Comma comma = leaf.scalar.comma();
        if (comma == Scalar.Comma.TEXT || (text.indexOf(',') < 0 && text.indexOf(' ') < 0)) {
            return text.isEmpty() ? List.of() : List.of(text);
        }
        List<String> items = split(text, ',');
        boolean ambiguous = switch (comma) {
            case TEXT, SEPARATOR -> false;
            case THOUSANDS_OR_SEPARATOR ->
                THOUSANDS.matcher(text).find() || INNER_SPACE.matcher(text).find();
            case DECIMAL_OR_SEPARATOR ->
                INNER_SPACE.matcher(text).find()
                        || (items.size() > 1 && !items.stream().allMatch(item -> item.contains(".")));
        };
        return ambiguous ? null : items;
    }
}
