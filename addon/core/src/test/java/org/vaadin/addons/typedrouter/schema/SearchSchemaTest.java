package org.vaadin.addons.typedrouter.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.url.SearchParams;

class SearchSchemaTest {
    record Paging(
            @Min(1) @UrlDefault("1") int page,
            @UrlDefault("20") int size) {}

    record Filter(
            @UrlKey(value = "q", aliases = "search") @UrlDefault("")
            String text,

            List<String> tag,
            Paging paging) {}

    private static final SearchSchema<Filter> FILTER = SearchSchema.of(Filter.class);

    private static String write(String current, Filter value) {
        return FILTER.write(SearchParams.parse(current), value).toQueryString();
    }

    private static List<UrlViolation> refusal(Runnable write) {
        InvalidSearchException refusal = catchThrowableOfType(InvalidSearchException.class, write::run);
        assertThat(refusal).isNotNull();
        return refusal.violations();
    }

    @Test
    void aRecordIsInspectedOnce() {
        assertThat(SearchSchema.of(Filter.class)).isSameAs(FILTER);
        assertThat(FILTER.keys()).containsExactly("q", "tag", "page", "size");
        assertThat(FILTER.format(FILTER.defaults()).isEmpty()).isTrue();
    }

    @Test
    void aWriteKeepsForeignKeysAndThePositionsOfItsOwn() {
        Filter value = new Filter("lamp", List.of("a", "b", "c"), new Paging(2, 20));
        assertThat(write("Page=9&utm=caf%E9&tag=x&z=1&tag[]=y&size=5&z=2", value))
                .isEqualTo("page=2&utm=caf%E9&tag=a&z=1&tag=b&tag=c&z=2&q=lamp");
    }

    @Test
    void anAliasIsReadUnlessTheKeyIsThereAndTheNextWriteReplacesIt() {
        assertThat(FILTER.parse("search=old&q=new").value().text()).isEqualTo("new");
        assertThat(write("search=old&x=1", FILTER.parse("search=old").value())).isEqualTo("q=old&x=1");
    }

    @Test
    void keysThatDifferOnlyInCaseStayApart() {
        record Point(int x, @UrlKey("X") int upper) {}
        assertThat(SearchSchema.of(Point.class).parse("X=2").value()).isEqualTo(new Point(0, 2));
    }

    @Test
    void anyTextCanBeAKey() {
        record Odd(@UrlKey("Time & Place") String where) {}
        assertThat(SearchSchema.of(Odd.class).format(new Odd("R+1"))).hasToString("Time+%26+Place=R%2B1");
    }

    @Test
    void emptyAndNullAreToldFromADefault() {
        record Preset(
                @UrlDefault("a") List<String> tag,
                @UrlDefault("x") String q,
                @UrlDefault("5") @Nullable Integer n) {}
        SearchSchema<Preset> schema = SearchSchema.of(Preset.class);
        assertThat(schema.format(new Preset(List.of(), "", null))).hasToString("tag=&q=&no-n=");
        assertThat(schema.parse("tag&q&no-n").value()).isEqualTo(new Preset(List.of(), "", null));
        assertThat(schema.parse("n=&no-q=1").value()).isEqualTo(schema.defaults());
    }

    @Test
    void aDefaultStaysInTheUrlOnRequest() {
        record Versioned(
                @UrlDefault(value = "2", keepInUrl = true) int v) {}
        assertThat(SearchSchema.of(Versioned.class).format(new Versioned(2))).hasToString("v=2");
    }

    @Test
    void aPrefixLetsOneRecordBeUsedTwice() {
        record Two(
                @UrlPrefix("a.") Paging first,
                @UrlPrefix("b.") Paging second) {}
        assertThat(SearchSchema.of(Two.class).format(new Two(new Paging(2, 20), new Paging(1, 5))))
                .hasToString("a.page=2&b.size=5");
    }

    @Test
    void aSetIsWrittenInOrder() {
        record Sizes(@UrlSeparator('_') Set<Integer> size) {}
        assertThat(SearchSchema.of(Sizes.class).format(new Sizes(Set.of(100, 9, 38))))
                .hasToString("size=9_38_100");
    }

    @Test
    void aConstructorMayDeriveOneDefaultFromAnother() {
        record Span(@UrlDefault("1") int from, Integer to) {
            Span {
                to = to == null ? from : to;
            }
        }
        SearchSchema<Span> schema = SearchSchema.of(Span.class);
        assertThat(schema.format(schema.defaults())).hasToString("");
        assertThat(schema.format(new Span(5, 1))).hasToString("from=5&to=1");
    }

    @Test
    void aValueThatWouldComeBackDifferentIsRefused() {
        record Ratio(double ratio) {}
        assertThat(refusal(() -> write("", new Filter("\ud83d", List.of(), new Paging(1, 20)))))
                .extracting(UrlViolation::key)
                .containsExactly("q");
        assertThat(refusal(() -> SearchSchema.of(Ratio.class).format(new Ratio(Double.NaN))))
                .extracting(UrlViolation::value)
                .containsExactly("NaN");
    }

    @Test
    void nullListsItemsAndNestedRecordsAreRefused() {
        assertThat(refusal(() -> write("", new Filter("", null, null))))
                .extracting(UrlViolation::key)
                .containsExactly("tag", "page", "size");
        assertThat(refusal(() -> write("", new Filter("", Arrays.asList("a", null), new Paging(1, 20)))))
                .extracting(UrlViolation::key)
                .containsExactly("tag");
    }

    @Test
    void pastALimitReadingReportsAndWritingThrows() {
        UrlLimits limits =
                UrlLimits.defaults().withMaxUrlLength(30).withMaxPairs(4).withMaxListSize(2);
        SearchSchema<Filter> schema =
                SearchSchema.of(Filter.class, SchemaSettings.defaults().withLimits(limits));
        Map<String, String> messages = Map.of(
                "q=ééééé", "expected an address of at most 30 characters",
                "q=a&b&c&d&e", "expected at most 4 parameters in the address",
                "tag=a&tag=b&tag=c", "expected at most 2 values");
        messages.forEach((query, message) -> {
            SearchParams params = SearchParams.parse(query);
            SearchResult<Filter> result = schema.parse(params, Locale.ENGLISH);
            assertThat(result.value()).isEqualTo(schema.defaults());
            assertThat(result.violations()).extracting(UrlViolation::message).containsExactly(message);
            assertThat(refusal(() -> schema.write(params, FILTER.parse(query).value(), Locale.ENGLISH)))
                    .extracting(UrlViolation::message)
                    .containsExactly(message);
        });
        assertThat(schema.parse("?q=" + "x".repeat(28)).violations()).isEmpty();
        assertThat(schema.parse("?q=" + "x".repeat(29)).violations()).hasSize(1);
        assertThatThrownBy(() -> limits.withMaxPairs(0)).hasMessage("maxPairs must be at least 1, but is 0");
    }

    @Test
    void aViolationPrintsAsOneShortLine() {
        assertThat(new UrlViolation("q", "a\n\"" + "x".repeat(100), "too long"))
                .hasToString("q=\"a\\u000A\\\"" + "x".repeat(57) + "...\": too long");
    }

    @Test
    void freeTextStaysReadable() {
        FreeTextCodec codec = new FreeTextCodec();
        assertThat(Stream.of("desk lamp 1.5 é😀", "AC/DC", "100%", "..", "").map(codec::format))
                .containsExactly("desk lamp 1.5 é😀", "AC~2FDC", "100~25", "~2E~2E", "~");
        assertThat(codec.parse("~adam~")).isEqualTo("~adam~");
    }

    static class Hex implements UrlCodec<Integer> {
        @Override
        public Class<Integer> type() {
            return Integer.class;
        }

        @Override
        public Integer parse(String text) {
            return Integer.parseInt(text, 16);
        }

        @Override
        public String format(Integer value) {
            if (value < 0) {
                throw new IllegalArgumentException("must not be negative");
            }
            return Integer.toHexString(value);
        }

        @Override
        public String expected(Locale locale) {
            return "hex digits";
        }
    }

    record Colours(
            @UrlFormat(Hex.class) int one,
            @UrlFormat(Hex.class) List<Integer> many,
            int plain) {}

    @Test
    void aCodecIsChosenByComponentOrByType() {
        Colours value = new Colours(255, List.of(16), 255);
        assertThat(SearchSchema.of(Colours.class).format(value)).hasToString("one=ff&many=10&plain=255");
        assertThat(SearchSchema.of(Colours.class, SchemaSettings.defaults().withCodec(new Hex()))
                        .format(value))
                .hasToString("one=ff&many=10&plain=ff");
    }

    @Test
    void aThrowingCodecGivesAViolation() {
        SearchSchema<Colours> schema = SearchSchema.of(Colours.class);
        assertThat(schema.parse(SearchParams.parse("one=zz&many=+f+&many="), Locale.ENGLISH))
                .isEqualTo(new SearchResult<>(
                        new Colours(0, List.of(15), 0), List.of(new UrlViolation("one", "zz", "expected hex digits"))));
        assertThat(refusal(() -> schema.format(new Colours(-1, List.of(), 0))))
                .containsExactly(new UrlViolation("one", "-1", "must not be negative"));
    }

    @NullUnmarked
    record Named(
            @NotNull @UrlDefault("") String q,
            @UrlDefault("name") String sort) {}

    @Test
    void aTypedNullMarkerGivesNullOnlyWhereTheRecordAllowsIt() {
        SearchResult<Named> read = SearchSchema.of(Named.class).parse("no-q&no-sort");
        assertThat(read.value()).isEqualTo(new Named("", null));
        assertThat(read.violations()).extracting(UrlViolation::key).containsExactly("q");
    }
}
