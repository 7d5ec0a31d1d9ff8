package org.vaadin.addons.typedrouter.flow.access;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.route.LocalePrefixes;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.UrlRewrite;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** The same under a rewrite and a language, which give each protected path further spellings. */
class RewrittenAccessPropertyTest extends AccessPropertyTest {

    private static final Map<String, String> WORDS = Map.of(
            "office", "toimisto", "members", "jasenet", "later", "kohta", "vault", "holvi", "files", "tiedostot");
    private static final Set<Way> FROM_THE_ADDRESS_BAR = Set.of(Way.CLIENT_HISTORY, Way.PAGE_LOAD, Way.EAGER_PAGE_LOAD);

    @Override
    protected RouteTree rewrites() {
        return RouteTree.of()
                .rewrite(UrlRewrite.of(
                        url -> url.withPath(url.path().replaceFirst("^/v2/+", "/")),
                        (url, from) -> url.withPath("/v2" + url.path())))
                .locales(LocalePrefixes.withDefault(Locale.ENGLISH).add(Locale.forLanguageTag("fi"), WORDS));
    }

    @Override
    List<String> spellings(Way way) {
        return FROM_THE_ADDRESS_BAR.contains(way)
                ? PROTECTED.stream()
                        .flatMap(path -> Stream.of("fi/" + path, "v2/" + path, "v2/fi/" + translated(path)))
                        .toList()
                : PROTECTED;
    }

    @Override
    String routed(String path) {
        return AppUrl.tryParse("/" + path)
                .map(RouterApp.current().table().publicUrls()::toRouted)
                .map(routed -> routed.url().path().substring(1))
                .orElse(path);
    }

    private static String translated(String path) {
        return Stream.of(path.split("/"))
                .map(segment -> WORDS.getOrDefault(segment, segment))
                .collect(Collectors.joining("/"));
    }
}
