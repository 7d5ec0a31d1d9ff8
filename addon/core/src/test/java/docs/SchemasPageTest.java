package docs;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlLimits;
import org.vaadin.addons.typedrouter.schema.UrlPrefix;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.url.SearchParams;

class SchemasPageTest {
    enum Sort {
        NAME,
        TOP_RATED
    }

    record Filter(
            @UrlKey("q") @NotNull @UrlDefault("") String text,
            @Min(1) @UrlDefault("1") int page,
            @NotNull @UrlDefault("name") Sort sort,
            Set<@Positive Integer> size) {}

    @Test
    void readsAndWrites() {
        SearchSchema<Filter> schema = SearchSchema.of(Filter.class);

        SearchResult<Filter> result = schema.parse("q=lamp&page=0&sort=top-rated");
        Filter filter = result.value(); // page is 1; the other values stand
        List<UrlViolation> violations = result.violations(); // page="0": must be greater than or equal to 1

        SearchParams query = schema.format(filter); // q=lamp&sort=top-rated
        assertThat(violations).extracting(UrlViolation::key).containsExactly("page");
        assertThat(query).hasToString("q=lamp&sort=top-rated");
    }

    record Paging(
            @Min(1) @UrlDefault("1") int page,
            @UrlDefault("20") int rows) {}

    record Customer(
            @UrlResets("orders.page") boolean unpaid,
            @UrlPrefix("orders.") Paging orders,
            @UrlPrefix("notes.") Paging notes) {}

    @Test
    void nestedRecordsAreFlattened() {
        assertThat(SearchSchema.of(Customer.class).keys())
                .containsExactly("unpaid", "orders.page", "orders.rows", "notes.page", "notes.rows");
    }

    @Test
    void limitsAreSettings() {
        UrlLimits limits = UrlLimits.defaults().withMaxListSize(500);
        SchemaSettings settings = SchemaSettings.defaults().withLimits(limits);
        SearchSchema<Filter> schema = SearchSchema.of(Filter.class, settings);
        assertThat(schema.parse("size=" + "1,".repeat(300)).violations()).isEmpty();
    }

    @Test
    void searchParamsAreImmutable() {
        SearchParams params = SearchParams.parse("q=desk+lamp&tag=a&tag=b");
        List<String> tags = params.getAll("tag"); // [a, b]
        SearchParams next = params.with("page", "2").without("tag"); // q=desk+lamp&page=2
        assertThat(tags).containsExactly("a", "b");
        assertThat(next).hasToString("q=desk+lamp&page=2");
    }
}
