package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.spring.Apps.APP;
import static org.vaadin.addons.typedrouter.spring.Apps.settings;

import com.jayway.jsonpath.JsonPath;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.RouterLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.navigation.RouterSettings;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.route.RouteUrls;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.url.AppUrl;

class PropertiesTest {

    @Test
    void theDefaultsAreThoseOfTheCore() {
        APP.run(context -> assertThat(values(settings(context))).isEqualTo(values(RouterSettings.defaults())));
    }

    @Test
    void eachPropertyReachesItsSetting() {
        APP.withPropertyValues(
                        "typed-router.loader-timeout=1s",
                        "typed-router.pending-delay=2s",
                        "typed-router.pending-minimum=3s",
                        "typed-router.preload-stale-time=4s",
                        "typed-router.max-preloads=5",
                        "typed-router.max-cached-results=6",
                        "typed-router.max-kept-views=7",
                        "typed-router.limits.max-url-length=8",
                        "typed-router.limits.max-pairs=9",
                        "typed-router.limits.max-list-size=10",
                        "typed-router.limits.max-state-length=11",
                        "typed-router.scroll-and-focus-everywhere=true",
                        "typed-router.http-statuses=false",
                        "typed-router.max-held-documents=12",
                        "typed-router.public-origin=https://a.example/",
                        "typed-router.trust-ui-listeners=true",
                        "typed-router.max-loads-per-session=13",
                        "typed-router.include-menu-annotations=true")
                .run(
                        context -> assertThat(values(settings(context)))
                                .hasToString(
                                        "[PT1S, PT2S, PT3S, PT4S, 5, 6, 7, 8, 9, 10, 11, true, false, 12, Optional[https://a.example], Optional[[]], 13, true]"));
    }

    @ParameterizedTest
    @CsvSource({
        "loader-timeout, 0ms, 1ms",
        "pending-delay, -1ms, 0ms",
        "pending-minimum, -1ms, 0ms",
        "preload-stale-time, -1ms, 0ms",
        "max-loads-per-session, 0, 1",
        "max-preloads, -1, 0",
        "max-cached-results, -1, 0",
        "max-kept-views, -1, 0",
        "max-held-documents, -1, 0",
        "limits.max-url-length, 0, 1",
        "limits.max-pairs, 0, 1",
        "limits.max-list-size, 0, 1",
        "limits.max-state-length, 0, 1",
        "executor.pool-size, 0, 1",
        "executor.max-tasks, 0, 1"
    })
    void aValueOutOfRangeStopsTheStartUpAndNamesItsProperty(String name, String value, String least) {
        String property = "typed-router." + name;
        APP.withPropertyValues(property + "=" + value)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasRootCauseMessage(property + " must be at least " + least + ", but is " + value));
        APP.withPropertyValues(property + "=" + least)
                .run(context -> assertThat(context).hasNotFailed());
    }

    public static class Shell extends Div implements RouterLayout {}

    @Test
    void theDefaultLayoutReachesTheSettingsAndTheUrlsAndMustBeALayout() {
        APP.withPropertyValues("typed-router.default-layout=" + Shell.class.getName())
                .withBean(TypedRoutes.class, () -> () -> RouteTree.of(RouteTree.route("a", Div.class)))
                .run(context -> {
                    assertThat(settings(context).defaultLayout()).contains(Shell.class);
                    assertThat(context.getBean(RouteUrls.class)
                                    .match(AppUrl.parse("/a"))
                                    .get(0)
                                    .view())
                            .contains(Shell.class);
                });
        APP.withPropertyValues("typed-router.default-layout=" + Div.class.getName())
                .run(context ->
                        assertThat(context).getFailure().rootCause().hasMessageContaining("implements RouterLayout"));
    }

    @Test
    void aMisspeltPropertyStopsTheStartUp() {
        APP.withPropertyValues("typed-router.loader-timout=1s")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContaining("typed-router.loader-timout"));
    }

    @Test
    void everySettingAndLimitHasAPropertyWithADescriptionAndALineInTheManual() throws Exception {
        List<Map<String, Object>> properties = JsonPath.read(
                Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json")),
                "$.properties");
        String manual = Files.readString(Path.of("../../docs/setup.md"));

        assertThat(properties)
                .extracting(property -> property.get("name"))
                .containsAll(names(RouterSettings.class, "typed-router."))
                .containsAll(names(UrlLimits.class, "typed-router.limits."));
        assertThat(properties).allSatisfy(property -> {
            assertThat(property).containsKey("description");
            Object value = property.get("defaultValue");
            assertThat(manual)
                    .contains("| `" + property.get("name") + "` |" + (value == null ? "" : " `" + value + "` |"));
        });
    }

    private static List<String> names(Class<?> settings, String prefix) {
        return Arrays.stream(settings.getMethods())
                .filter(method -> method.getName().startsWith("with"))
                .filter(method -> Stream.of(int.class, long.class, boolean.class, Duration.class)
                        .anyMatch(method.getParameterTypes()[0]::equals))
                .map(method -> method.getName().substring("with".length()))
                .map(name -> prefix + name.replaceAll("(?<=.)([A-Z])", "-$1").toLowerCase(Locale.ROOT))
                .toList();
    }

    private static List<Object> values(RouterSettings settings) {
        UrlLimits limits = settings.schemas().limits();
        return List.of(
                settings.loaderTimeout(),
                settings.pendingDelay(),
                settings.pendingMinimum(),
                settings.preloadStaleTime(),
                settings.maxPreloads(),
                settings.maxCachedResults(),
                settings.maxKeptViews(),
                limits.maxUrlLength(),
                limits.maxPairs(),
                limits.maxListSize(),
                limits.maxStateLength(),
                settings.scrollAndFocusEverywhere(),
                settings.httpStatuses(),
                settings.maxHeldDocuments(),
                settings.publicOrigin(),
                settings.documentChecks(),
                settings.maxLoadsPerSession(),
                settings.includeMenuAnnotations());
    }
}
