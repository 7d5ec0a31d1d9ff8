package org.vaadin.addons.typedrouter.navigation.internal.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouteEnvironment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.DeclaredTags;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Works out the head tags of a page. Each has a key that the script knows too: {@code name=}, {@code property=}, {@code rel=} or
 * {@code hreflang=} with that attribute's value, or {@link #LANGUAGE}. A key that starts with {@link #PATH} has a public URL of the
 * application as its value, which the origin is still to be put before. One that starts with {@link #FILE} has a
 * path from the context's root, outside the mapping of Flow's servlet.
 */
public final class PageHead {

    public static final String LANGUAGE = "lang";
    public static final String PATH = "/";
    public static final String FILE = "~";

    private static final String OPEN_GRAPH = DeclaredTags.PROPERTY + "og:";
    private static final Pattern MEDIA = Pattern.compile(OPEN_GRAPH + "(url|(image|video|audio)(:url|:secure_url)?)");

    private PageHead() {}

    /** Returns what any page has, whatever it shows. */
    static Map<String, String> plain(RouteEnvironment environment) {
        return environment.table().publicUrls().locales().isEmpty()
                ? Map.of()
                : Map.of(LANGUAGE, environment.locale().toLanguageTag());
    }

    static Map<String, String> of(RouteEnvironment environment, RouteState state, @Nullable String title) {
        Map<String, String> tags = new LinkedHashMap<>(plain(environment));
        List<Node> routes = state.target().routes();
        if (state.error() != null || state.target().levels() == 0) {
            return tags;
        }
        boolean isMissing = !routes.isEmpty() && routes.get(routes.size() - 1).isNotFoundPage();
        DeclaredTags declared = DeclaredTags.of(state.matches(environment.app().schemas()));
        Destination other = declared.canonicalPage();
        AppUrl page = other == null
                ? CanonicalUrls.of(environment, state)
                : environment.table().addressOf(other).url();
        Map<String, String> meta = new LinkedHashMap<>(declared.meta());
        if (!isMissing
                && meta.entrySet().stream()
                        .anyMatch(tag -> tag.getKey().startsWith(DeclaredTags.PROPERTY)
                                && !tag.getValue().isEmpty())) {
            meta.putIfAbsent(OPEN_GRAPH + "type", "website");
            meta.putIfAbsent(OPEN_GRAPH + "title", Objects.requireNonNullElse(title, ""));
            meta.putIfAbsent(OPEN_GRAPH + "description", meta.getOrDefault(DeclaredTags.NAME + "description", ""));
            meta.putIfAbsent(OPEN_GRAPH + "url", environment.toPublic(page).toString());
        }
        meta.forEach((key, content) -> put(tags, key, content));
        if (!isMissing && Boolean.TRUE.equals(declared.canonical())) {
            tags.put(PATH + "rel=canonical", environment.toPublic(page).toString());
        }
        // Search engines take the list of languages only from a page that is its own canonical one.
        if (!isMissing && other == null) {
            addLanguages(tags, environment, page);
        }
        return tags;
    }

    private static void put(Map<String, String> tags, String key, String content) {
        Optional<AppUrl> inApp = MEDIA.matcher(key).matches() ? AppUrl.tryParse(content) : Optional.empty();
        if (inApp.isPresent()) {
            tags.put(
                    (key.equals(OPEN_GRAPH + "url") ? PATH : FILE) + key,
                    inApp.get().toString());
        } else if (!content.isEmpty()) {
            tags.put(key, content);
        }
    }

    private static void addLanguages(Map<String, String> tags, RouteEnvironment environment, AppUrl page) {
        List<Locale> languages = environment.table().publicUrls().locales();
        for (Locale language : languages) {
            String url = environment.toPublic(page, language).toString();
            // A page that a language cannot spell has the default one's URL.
            if (language.equals(languages.get(0))
                    || !url.equals(
                            tags.get(PATH + "hreflang=" + languages.get(0).toLanguageTag()))) {
                tags.put(PATH + "hreflang=" + language.toLanguageTag(), url);
            }
        }
        if (!languages.isEmpty()) {
            tags.put(
                    PATH + "hreflang=x-default",
                    environment.toPublic(page, languages.get(0)).toString());
        }
    }
}
