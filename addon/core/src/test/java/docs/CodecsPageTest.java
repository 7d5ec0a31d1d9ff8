package docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.schema.FreeTextCodec;
import org.vaadin.addons.typedrouter.schema.SchemaSettings;
import org.vaadin.addons.typedrouter.schema.SearchResult;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlCodec;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlFormat;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;
import org.vaadin.addons.typedrouter.url.SearchParams;

class CodecsPageTest {
    record Prices(
            @UrlFormat(CurrencyCodec.class) @NotNull @UrlDefault("EUR")
            Currency currency) {}

    @Test
    void aCodecReadsItsType() {
        assertThat(SearchSchema.of(Prices.class).parse("currency=sek").value().currency())
                .hasToString("SEK");
    }

    record JsonCodec<T>(Class<T> type, ObjectMapper mapper) implements UrlCodec<T> {
        @Override
        public T parse(String text) {
            try {
                return mapper.readValue(text, type);
            } catch (JsonProcessingException e) {
                throw new IllegalArgumentException(e);
            }
        }

        @Override
        public String format(T value) {
            return mapper.valueToTree(value).toString();
        }

        @Override
        public String expected(Locale locale) {
            return "JSON";
        }
    }

    record Rule(@NotBlank String field, List<String> anyOf) {}

    record Report(List<@Valid Rule> rule) {}

    @Test
    void aStructuredValueIsJsonInOneKey() {
        UrlCodec<Rule> json = new JsonCodec<>(Rule.class, new ObjectMapper());
        SchemaSettings settings = SchemaSettings.defaults().withCodec(json);
        SearchSchema<Report> schema = SearchSchema.of(Report.class, settings);
        Report report = new Report(List.of(new Rule("colour", List.of("red", "a&b"))));
        SearchParams query = schema.format(report);
        assertThat(query.getAll("rule")).containsExactly("{\"field\":\"colour\",\"anyOf\":[\"red\",\"a&b\"]}");

        SearchResult<Report> result = schema.parse(query + "&rule={&rule=null&rule={}");
        assertThat(result.value()).isEqualTo(report);
        assertThat(result.violations()).extracting(UrlViolation::key).containsExactly("rule", "rule", "rule");
    }

    record Tag(@UrlFormat(FreeTextCodec.class) String name) {}

    @Test
    void freeTextSurvivesInAPath() {
        assertThat(PathRecord.of(Tag.class, SchemaSettings.defaults()).write(new Tag("AC/DC")))
                .containsEntry("name", "AC~2FDC");
    }
}
