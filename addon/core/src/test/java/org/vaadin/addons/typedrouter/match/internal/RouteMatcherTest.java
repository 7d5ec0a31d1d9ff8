package org.vaadin.addons.typedrouter.match.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RouteMatcherTest {

    @Test
    void candidatesComeInRankOrderWhateverTheOrderOfAdding() {
        assertThat(offers(matcher("*", ":any", "@:user", ":name.pdf", "@:user.pdf", "@me.pdf"), "/@me.pdf"))
                .containsExactly("@me.pdf", "@:user.pdf", ":name.pdf", "@:user", ":any", "*");
    }

    @Test
    void anEarlierSegmentOutranksALaterOne() {
        assertThat(offers(matcher(":a/:x", ":b/edit", "new/*"), "/new/edit"))
                .containsExactly("new/*", ":b/edit", ":a/:x");
    }

    @Test
    void anExactEndBeatsAnEmptySplat() {
        assertThat(offers(matcher("a/*", "a"), "/a")).containsExactly("a", "a/*");
    }

    @Test
    void aRefusedFormGivesWayToTheNextOfTheSameRoute() {
        PathMatch<String> match =
                matcher(":year?/:slug?").match("/hello", m -> !m.values().containsKey("year"));
        assertThat(match.values()).containsExactly(entry("slug", "hello"));
    }

    @Test
    void formsOfOneRouteAreOfferedOnceEachWithTheEarlierOptionalFilledFirst() {
        List<String> readings = new ArrayList<>();
        matcher(":lang?/help/:topic?")
                .match("/help/help", m -> !readings.add(m.values().toString()));
        assertThat(readings).containsExactly("{lang=help}", "{topic=help}");
    }

    @Test
    void optionalStaticTextIsCaseSensitiveToo() {
        assertThat(matcher("raw?/*").match("/RAW/x", m -> true).values()).containsExactly(entry("*", "RAW/x"));
    }

    @Test
    void valuesAreDecodedOnceAndComeWithoutPrefixAndSuffix() {
        PathMatch<String> match = matcher("@:user/:name.pdf/*").match("/%40a%2Fb/%2520.pdf.pdf/x/%C3%A9/", m -> true);
        assertThat(match.values()).containsExactly(entry("user", "a/b"), entry("name", "%20.pdf"), entry("*", "x/é"));
        assertThat(match.segments()).containsExactly("%40a%2Fb", "%2520.pdf.pdf", "x", "%C3%A9");
    }

    @Test
    void aParameterIsNeverEmptyOrADotSegment() {
        RouteMatcher<String> matcher = matcher("@:user", "a{:x}a", "b/:id/c", "files/*");
        assertThat(List.of("/@", "/@..", "/a", "/aa", "/b//c", "/b/%2e%2E/c", "/files/../x"))
                .allSatisfy(path -> assertThat(offers(matcher, path)).isEmpty());
    }

    @Test
    void aSplatHasNoDotSegmentBehindAnEscapedSlash() {
        RouteMatcher<String> matcher = matcher("files/:owner/*");
        assertThat(List.of("/files/a/..%2Fx", "/files/a/b/x%2f%2E%2e", "/files/a/x%2F.%2Fy"))
                .allSatisfy(path -> assertThat(offers(matcher, path)).isEmpty());
        assertThat(matcher.match("/files/..%2Fa/x%2F...%2F.y", m -> true).values())
                .containsExactly(entry("owner", "../a"), entry("*", "x/.../.y"));
    }

    @Test
    void eachLevelKnowsWhereItEnds() {
        RouteMatcher<String> matcher = new RouteMatcher<>();
        matcher.add(
                Stream.of("", ":lang?", "docs/v1", "*", "")
                        .map(RoutePattern::parse)
                        .toList(),
                "page");
        PathMatch<String> match = matcher.match("/docs/v1/a/b", m -> true);
        assertThat(IntStream.range(0, 5).map(match::end)).containsExactly(0, 0, 2, 4, 4);
    }

    @Test
    void tiesAreRoutesOfOneShapeListedOnce() {
        RouteMatcher<String> matcher = matcher(
                "a/:x/b?", "a/:y/b?", "a/@:z", "c/:p?/:q?", "d", "d/*", "e/*", "e?/*", "f/@:a", "f/@:b", "f/:c@");
        assertThat(matcher.ties())
                .containsExactlyInAnyOrder(
                        List.of("a/:x/b?", "a/:y/b?"), List.of("e/*", "e?/*"), List.of("f/@:a", "f/@:b"));
    }

    @Test
    void textsWithOneHashAreToldApart() {
        RouteMatcher<String> matcher = matcher("Aa/x", "BB/x", "Aa{:v}");
        assertThat(offers(matcher, "/BB/x")).containsExactly("BB/x");
        assertThat(offers(matcher, "/C%23/x")).isEmpty();
        assertThat(offers(matcher, "/BB1")).isEmpty();
    }

    @Test
    void routesThatTakeTheSamePathsKeepTheirOrderAmongMany() {
        String[] patterns = IntStream.range(0, 600)
                .mapToObj(i -> "s" + i % 200 + "/:p" + i / 200)
                .toArray(String[]::new);
        RouteMatcher<String> matcher = matcher(patterns);
        for (int i = 0; i < 200; i++) {
            assertThat(offers(matcher, "/s" + i + "/1"))
                    .containsExactly(patterns[i], patterns[i + 200], patterns[i + 400]);
        }
    }

    @Test
    void aVeryLongPathDoesNotDeepenTheSearch() {
        assertThat(offers(matcher(":a/:b/*"), "/x".repeat(100_000))).containsExactly(":a/:b/*");
    }

    private static RouteMatcher<String> matcher(String... patterns) {
        RouteMatcher<String> matcher = new RouteMatcher<>();
        for (String pattern : patterns) {
            matcher.add(List.of(RoutePattern.parse(pattern)), pattern);
        }
        return matcher;
    }

    private static List<String> offers(RouteMatcher<String> matcher, String path) {
        List<String> offers = new ArrayList<>();
        assertThat(matcher.match(path, candidate -> !offers.add(candidate.route())))
                .isNull();
        return offers;
    }
}
