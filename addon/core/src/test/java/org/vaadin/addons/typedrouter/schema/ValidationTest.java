package org.vaadin.addons.typedrouter.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.Default;
import java.io.File;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.url.SearchParams;

class ValidationTest {
    private static <T extends Record> SearchResult<T> parse(Class<T> type, String query) {
        return SearchSchema.of(type).parse(SearchParams.parse(query), Locale.ENGLISH);
    }

    private static <T> void assertResult(SearchResult<T> result, T value, String... keys) {
        assertThat(result.value()).isEqualTo(value);
        assertThat(result.violations()).extracting(UrlViolation::key).containsExactly(keys);
    }

    record Paging(@Min(1) @UrlDefault("1") int page, int size) {}

    record Sku(@Size(min = 3) String value) {}

    @Test
    void aBadItemGoesAndTheOthersStay() {
        record Items(
                Set<@Positive Integer> set,
                List<@Positive Integer> list,
                @Size(max = 1) List<String> few) {}
        SearchResult<Items> result = parse(Items.class, "set=1,-2,3&list=-1,4,-1&few=a&few=b");
        assertResult(result, new Items(Set.of(1, 3), List.of(4), List.of()), "set", "list", "few");
        assertThat(result.violations().get(0)).isEqualTo(new UrlViolation("set", "-2", "must be greater than 0"));
    }

    @Test
    void nestedAndWrapperRecordsAreValidatedWithOrWithoutValid() {
        record Marked(@Valid Paging paging, @Valid Sku sku, Set<@Valid Sku> more) {}
        record Unmarked(Paging paging, Sku sku, Set<Sku> more) {}
        String query = "page=0&size=5&sku=x&more=abc&more=y";
        assertResult(
                parse(Marked.class, query),
                new Marked(new Paging(1, 5), null, Set.of(new Sku("abc"))),
                "page",
                "sku",
                "more");
        assertResult(
                parse(Unmarked.class, query),
                new Unmarked(new Paging(1, 5), null, Set.of(new Sku("abc"))),
                "page",
                "sku",
                "more");
    }

    @Test
    void anOptionalsValueIsValidated() {
        record Maybe(Optional<@Positive Integer> n) {}
        assertResult(parse(Maybe.class, "n=0"), new Maybe(Optional.empty()), "n");
    }

    @Test
    void aValueThatIsBadByItselfDoesNotTakeItsNeighbourAlong() {
        SearchResult<Playground> result = parse(Playground.class, "min=5&max=-1");
        assertThat(result.value().min()).isEqualTo("5");
        assertThat(result.violations())
                .extracting(UrlViolation::message)
                .containsExactly("must be greater than or equal to 0");
    }

    record Range(int from, int to) {
        @AssertTrue(message = "must be in order")
        boolean isOrdered() {
            return from <= to;
        }
    }

    @Test
    void aViolationThatNamesNoComponentResetsItsRecord() {
        record Outer(String q, @Valid Range range) {}
        assertResult(parse(Range.class, "from=5&to=2"), new Range(0, 0), "");
        assertResult(parse(Outer.class, "q=a&from=5&to=2"), new Outer("a", new Range(0, 0)), "");
    }

    record Even(int value) {
        Even {
            if (value % 2 != 0) {
                throw new IllegalArgumentException("must be even");
            }
        }
    }

    @Test
    void aThrowingConstructorGivesItsMessage() {
        record Holder(Even even, int other) {}
        assertThat(parse(Even.class, "value=3"))
                .isEqualTo(new SearchResult<>(new Even(0), List.of(new UrlViolation("", "", "must be even"))));
        assertThat(parse(Holder.class, "even=3&other=1"))
                .isEqualTo(new SearchResult<>(
                        new Holder(null, 1), List.of(new UrlViolation("even", "3", "must be even"))));
    }

    record Fragile(@UrlDefault("1") int n) {
        @AssertTrue
        boolean isDivisor() {
            return 12 % n == 0;
        }
    }

    @Test
    void aThrowingValidatorFallsBackToTheDefaults() {
        assertResult(parse(Fragile.class, "n=0"), new Fragile(1), "");
    }

    interface InUrl {}

    @Test
    void onlyTheDeclaredGroupsAreChecked() {
        @UrlSchema(strict = true, groups = InUrl.class)
        record Grouped(
                @Max(value = 5, groups = InUrl.class) int a,
                @Max(5) int b) {}
        assertResult(parse(Grouped.class, "a=9&b=9"), new Grouped(0, 9), "a");
        assertThat(SearchSchema.of(Grouped.class).isStrict()).isTrue();
        assertThat(SearchSchema.of(Paging.class).isStrict()).isFalse();
    }

    @UrlSchema(groups = InUrl.class)
    record Inner(
            @Max(value = 5, groups = InUrl.class) int a,
            @Max(5) int b,

            @Max(
                    value = 5,
                    groups = {InUrl.class, Default.class})
            int c) {}

    @UrlSchema(groups = InUrl.class)
    record Code(@Max(value = 5, groups = InUrl.class) int value) {}

    @Test
    void aNestedRecordIsCheckedForItsOwnGroupsToo() {
        record Outer(
                Inner inner,
                Code code,
                @Max(value = 5, groups = InUrl.class) int own) {}
        record Cascading(@Valid Inner inner) {}
        assertResult(
                parse(Outer.class, "a=9&b=9&c=9&code=9&own=9"),
                new Outer(new Inner(0, 0, 0), null, 9),
                "a",
                "b",
                "c",
                "code");
        assertResult(parse(Cascading.class, "a=9&b=1"), new Cascading(new Inner(0, 1, 0)), "a");
        assertThatThrownBy(() -> SearchSchema.of(Cascading.class).format(new Cascading(new Inner(0, 0, 9))))
                .isInstanceOfSatisfying(
                        InvalidSearchException.class,
                        refused -> assertThat(refused.violations()).hasSize(1));
    }

    @Test
    void aMistakeInANestedRecordsGroupsStopsNoApplicationFromStarting() {
        @UrlSchema(groups = InUrl.class)
        record BadDefault(
                @Min(value = 1, groups = InUrl.class) int page, int size) {}
        @UrlSchema(groups = InUrl.class)
        record Misfit(@Size(max = 1, groups = InUrl.class) int x, int y) {}
        record Outer(BadDefault paging, Misfit point) {}
        assertResult(parse(Outer.class, "size=3&x=7"), new Outer(new BadDefault(0, 3), new Misfit(7, 0)));
        assertResult(parse(Outer.class, "page=-1&size=3"), new Outer(new BadDefault(0, 3), new Misfit(0, 0)), "page");
    }

    @Test
    void aWriteThatBreaksAConstraintThrows() {
        assertThatThrownBy(() ->
                        SearchSchema.of(Paging.class).write(SearchParams.empty(), new Paging(0, 0), Locale.ENGLISH))
                .isInstanceOf(InvalidSearchException.class)
                .hasMessage("page=\"0\": must be greater than or equal to 1");
    }

    @Test
    void messagesAreInTheGivenLocale() {
        try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
            for (SchemaSettings settings :
                    List.of(SchemaSettings.defaults(), SchemaSettings.defaults().withValidatorFactory(factory))) {
                SearchSchema<Paging> schema = SearchSchema.of(Paging.class, settings);
                assertThat(schema.parse(SearchParams.of("page", "0"), Locale.GERMAN)
                                .violations()
                                .get(0)
                                .message())
                        .isEqualTo("muss größer-gleich 1 sein");
                assertThat(schema.parse(SearchParams.of("page", "x"), Locale.forLanguageTag("fi-FI"))
                                .violations()
                                .get(0)
                                .message())
                        .isEqualTo("odotettiin: kokonaisluku");
            }
        }
    }

    @Test
    void userTextIsNeverATemplate() {
        record Echo(
                @Size(max = 1, message = "bad: ${validatedValue}")
                String q) {}
        assertThat(parse(Echo.class, "q=${1%2B1}{max}").violations().get(0).message())
                .isEqualTo("bad: ${1+1}{max}");
    }

    /** Runs in a class loader that lacks some jars. */
    public static class Probe implements Function<String, String> {
        record Free(int page) {}

        record Priced(@DecimalMin("1") BigDecimal price) {}

        @Override
        public String apply(String query) {
            Class<? extends Record> type = query.startsWith("page") ? Free.class : Priced.class;
            return SearchSchema.of(type)
                    .parse(SearchParams.parse(query), Locale.ENGLISH)
                    .toString();
        }
    }

    @SuppressWarnings("unchecked")
    private static String without(String jar, String query) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains(jar)) {
                urls.add(Path.of(entry).toUri().toURL());
            }
        }
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            return ((Function<String, String>) loader.loadClass(Probe.class.getName())
                            .getConstructor()
                            .newInstance())
                    .apply(query);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void onlyARecordWithConstraintsNeedsAProvider() throws Exception {
        assertThat(without("hibernate-validator", "page=2")).contains("Free[page=2]");
        assertThatThrownBy(() -> without("hibernate-validator", "price=2"))
                .hasMessageContainingAll("Priced has constraints", "Add org.hibernate.validator:hibernate-validator");
    }

    @Test
    void hibernateValidatorNeedsNoExpressionLanguage() throws Exception {
        assertThat(without("tomcat-embed-el", "price=0")).contains("must be greater than or equal to 1");
    }
}
