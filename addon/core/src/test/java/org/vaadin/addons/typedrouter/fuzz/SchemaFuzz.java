package org.vaadin.addons.typedrouter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.code_intelligence.jazzer.mutation.annotation.WithUtf8Length;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** A whole query is given to a record with defaults, constraints and a nested part. */
class SchemaFuzz {
    record Range(
            @PositiveOrZero BigDecimal min, @PositiveOrZero BigDecimal max) {
        Range {
            if (min != null && max != null && min.compareTo(max) > 0) {
                throw new IllegalArgumentException("min is above max");
            }
        }
    }

    record Filter(
            @UrlKey("q") @jakarta.validation.constraints.NotNull @Size(max = 10) @UrlDefault("")
            String text,

            @UrlDefault("name") String sort,
            @Min(1) @UrlDefault("1") int page,
            @UrlDefault("true") boolean inStock,
            @Size(max = 3) @UrlDefault("new") List<@Size(min = 1) String> tag,
            Set<@Positive Integer> size,
            Range price) {}

    private static final SearchSchema<Filter> SCHEMA = SearchSchema.of(Filter.class);

    @ValueSource(
            strings = {
                "q=lamp&page=2&inStock=no&tag=a&tag=b&size=38,40",
                "page=2&no-q&no-sort=",
                "Page=0&amp;tag[]=a&tag[0]=&size=-1&utm=%E9",
                "min=9,50&max=1&price.min=2&price.max=1",
                "q=${1%2B1}{min}%0A&page=2&page=3&tag"
            })
    @FuzzTest
    void anyQueryGivesAValidRecordAndCleaningItChangesNoMeaning(@NotNull @WithUtf8Length(max = 300) String input) {
        SearchParams query = SearchParams.parse(Texts.withSurrogates(input));
        SearchResult<Filter> read = SCHEMA.parse(query, Locale.ENGLISH);
        Filter filter = read.value();
        assertThat(filter.text()).hasSizeLessThanOrEqualTo(10);
        assertThat(filter.page()).isPositive();
        assertThat(filter.tag()).hasSizeLessThanOrEqualTo(3).noneMatch(String::isEmpty);
        assertThat(filter.size()).allMatch(size -> size > 0);
        assertThat(read.violations())
                .allSatisfy(violation -> assertThat(violation.toString()).doesNotContain("\n", "\r"));

        SearchParams cleaned;
        try {
            cleaned = SCHEMA.write(query.append("other", "kept"), filter, Locale.ENGLISH);
        } catch (InvalidSearchException refused) {
            assertThat(refused.getMessage()).containsAnyOf("an address of at most", "parameters in the address");
            return;
        }
        assertThat(cleaned.has("other", "kept")).isTrue();
        assertThat(SCHEMA.parse(cleaned.toQueryString())).isEqualTo(new SearchResult<>(filter, List.of()));
        assertThat(SCHEMA.write(cleaned, filter)).isEqualTo(cleaned);
    }
}
