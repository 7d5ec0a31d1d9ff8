package org.vaadin.addons.typedrouter.navigation.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;

import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.One;

/** The package of these tests is null-marked. */
class NullValuesTest extends MockApp {

    record Marked(@UrlDefault("") String q) {}

    record Allowed(@UrlDefault("") @Nullable String q) {}

    record Undefaulted(String q) {}

    record Outer(Marked inner) {}

    @NullUnmarked
    record Unmarked(@UrlDefault("") String q) {}

    @NullUnmarked
    record Declared(@UrlDefault("") @NonNull String q) {}

    @NullUnmarked
    record Constrained(@UrlDefault("") @NotNull String q) {}

    @Test
    void nullMarkedCodeGetsTheDefaultAndAViolation() {
        SearchResult<Marked> read = SearchSchema.of(Marked.class).parse("no-q");
        assertThat(read.value().q()).isEmpty();
        assertThat(read.violations()).containsExactly(new UrlViolation("q", "", "must have a value"));
        assertThat(SearchSchema.of(Declared.class).parse("no-q").value().q()).isEmpty();
    }

    @Test
    void aNestedRecordIsAsSafe() {
        SearchSchema<Outer> schema = SearchSchema.of(Outer.class);
        SearchResult<Outer> read = schema.parse("no-" + schema.keys().iterator().next());
        assertThat(read.value().inner().q()).isEmpty();
        assertThat(read.violations()).hasSize(1);
    }

    @Test
    void nullCannotBeWrittenThereEither() {
        assertThatThrownBy(() -> SearchSchema.of(Marked.class).format(new Marked(null)))
                .isInstanceOf(InvalidSearchException.class);
    }

    @Test
    void elsewhereTheMarkerKeepsItsMeaning() {
        assertThat(SearchSchema.of(Allowed.class).parse("no-q").value().q()).isNull();
        assertThat(SearchSchema.of(Unmarked.class).parse("no-q").value().q()).isNull();
    }

    @Test
    void developmentModeWarnsOnceOfEachNullThatTheCodeMayNotExpect() {
        routes(index(One.class));
        open("/");
        try (LogCapture log = new LogCapture()) {
            for (String url : List.of("/?q=a", "/?q=b")) {
                history.follow(url);
                Stream.of(
                                Marked.class,
                                Allowed.class,
                                Unmarked.class,
                                Declared.class,
                                Constrained.class,
                                Undefaulted.class)
                        .forEach(type -> SearchState.of(view(One.class), type).get());
            }
            assertThat(log.warnings())
                    .satisfiesExactly(
                            first -> assertThat(first).contains("Unmarked", "?no-q", "@NotNull"),
                            second -> assertThat(second).contains("Undefaulted", "@UrlDefault"));
        }
    }
}
