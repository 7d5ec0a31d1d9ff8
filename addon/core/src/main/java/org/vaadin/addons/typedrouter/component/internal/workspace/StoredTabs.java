package org.vaadin.addons.typedrouter.component.internal.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.view.TabStorage;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/**
 * The list of a workspace's tabs as the browser keeps it: a query string of {@code v=1}, {@code user}, and {@code url} and {@code title}
 * for each tab. Browsers keep it across releases, so it may only grow. Nothing in it is trusted.
 */
public final class StoredTabs {

    public record Entry(AppUrl url, String title) {}

    private static final String VERSION = "1";
    private static final int MAX_LENGTH = 1 << 18;
    private static final int MAX_TITLE = 200;

    private StoredTabs() {}

    public static String format(List<Entry> tabs, String owner) {
        List<Map.Entry<String, String>> pairs =
                new ArrayList<>(List.of(Map.entry("v", VERSION), Map.entry("user", TabStorage.digest(owner))));
        for (Entry tab : tabs) {
            pairs.add(Map.entry("url", tab.url().toString()));
            pairs.add(Map.entry("title", shortened(tab.title())));
        }
        return SearchParams.of(pairs).toQueryString();
    }

    /** Returns no tabs if the text is another user's, or none that this has written. */
    public static List<Entry> parse(@Nullable String text, String owner) {
        SearchParams parts = SearchParams.parse(text == null || text.length() > MAX_LENGTH ? "" : text);
        List<String> urls = parts.getAll("url");
        List<String> titles = parts.getAll("title");
        if (!parts.has("v", VERSION) || !parts.has("user", TabStorage.digest(owner)) || urls.size() != titles.size()) {
            return List.of();
        }
        return IntStream.range(0, urls.size())
                .mapToObj(i -> AppUrl.tryParse(urls.get(i)).map(url -> new Entry(url, shortened(titles.get(i)))))
                .flatMap(Optional::stream)
                .toList();
    }

    private static String shortened(String title) {
        return title.codePoints()
                .limit(MAX_TITLE)
                .filter(each -> Character.getType(each) != Character.SURROGATE)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
