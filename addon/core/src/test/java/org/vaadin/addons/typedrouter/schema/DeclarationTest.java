package org.vaadin.addons.typedrouter.schema;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DeclarationTest {
    record Unsupported(Thread owner) {}

    record Wildcard(List<?> items) {}

    record Twice(String q, @UrlKey(aliases = "q") String text) {}

    record Paging(int page, int size) {}

    record NestedTwice(Paging first, Paging second) {}

    record BadDefault(@Min(1) int page) {}

    record Required(@NotNull String q) {}

    record UnreadableDefault(@UrlDefault("one") int page) {}

    record SeveralDefaults(@UrlDefault({"1", "2"}) int page) {}

    record Separated(@UrlSeparator String q) {}

    record Prefixed(@UrlPrefix("a") String q) {}

    record KeyOnNested(@UrlKey("p") Paging paging) {}

    record Recursive(Recursive next) {}

    record WrongCodec(@UrlFormat(FreeTextCodec.class) int page) {}

    record WrongReset(@UrlResets("p") String q, @UrlKey("p") int page) {}

    record WrongConstraint(@Size(max = 1) int page) {}

    record Picky(String q) {
        Picky {
            Objects.requireNonNull(q);
        }
    }

    enum Clash {
        TOP_RATED,
        TopRated
    }

    record Clashing(Clash sort) {}

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(Unsupported.class, "Unsupported.owner: the type java.lang.Thread", "UrlCodec"),
                Arguments.of(Wildcard.class, "Wildcard.items", "List<String>"),
                Arguments.of(Twice.class, "Twice.text: the key \"q\" is already used by Twice.q", "@UrlKey"),
                Arguments.of(NestedTwice.class, "NestedTwice.second.page", "@UrlPrefix"),
                Arguments.of(BadDefault.class, "BadDefault.page: the default `0` breaks @Min(1)", "@UrlDefault"),
                Arguments.of(Required.class, "Required.q: the default `null` breaks @NotNull", "@UrlDefault"),
                Arguments.of(UnreadableDefault.class, "UnreadableDefault.page: the default \"one\"", "a whole number"),
                Arguments.of(SeveralDefaults.class, "SeveralDefaults.page", "Give one"),
                Arguments.of(Separated.class, "Separated.q", "List or Set"),
                Arguments.of(Prefixed.class, "Prefixed.q", "@UrlKey"),
                Arguments.of(KeyOnNested.class, "KeyOnNested.paging", "@UrlPrefix"),
                Arguments.of(Recursive.class, "Recursive.next", "@UrlFormat"),
                Arguments.of(WrongCodec.class, "WrongCodec.page", "converts String, not int"),
                Arguments.of(WrongReset.class, "WrongReset.q", "not its key: q, page"),
                Arguments.of(WrongConstraint.class, "WrongConstraint cannot be validated", "'page'"),
                Arguments.of(Picky.class, "Picky: the constructor refuses the defaults", "@UrlDefault"),
                Arguments.of(Clashing.class, "Clashing.sort", "Rename one"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeNamesItsPlaceAndTheRemedy(Class<? extends Record> type, String place, String remedy) {
        assertThatThrownBy(() -> SearchSchema.of(type))
                .isInstanceOf(DeclarationException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(remedy);
    }
}
