package org.vaadin.addons.typedrouter.schema.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.schema.internal.search.Slot;
import org.vaadin.addons.typedrouter.url.SearchParams;

class SchemaAccessTest {
    private record Paging(
            @UrlDefault("1") int page,
            @UrlResets("page") @UrlDefault("20") int size) {
        Paging {
            if (size > 100) {
                throw new IllegalArgumentException("at most 100 rows");
            }
        }
    }

    private record Filter(
            @UrlResets("city") String country,
            @UrlKey("c") @UrlResets("paging.page") String city,
            Paging paging) {
        String label() {
            return country + city;
        }
    }

    private static final SearchSchema<Filter> SCHEMA = SearchSchema.of(Filter.class);
    private static final Filter BEFORE = new Filter("fi", "Turku", new Paging(3, 50));

    @Test
    void aMethodReferenceNamesAComponentAtAnyDepth() {
        Slot<Filter, Paging> paging = SchemaAccess.slot(SCHEMA, Filter::paging);
        Slot<Filter, Integer> page = paging.child(Paging::page);
        assertThat(paging.keys()).containsExactly("page", "size");
        assertThat(page.path()).containsExactly("paging", "page");
        assertThat(page.get(BEFORE)).isEqualTo(3);
        assertThat(page.defaultValue()).isEqualTo(1);
        assertThat(page.with(BEFORE, 4, Locale.ENGLISH)).isEqualTo(new Filter("fi", "Turku", new Paging(4, 50)));
        assertThat(SchemaAccess.slot(SCHEMA, page.path())).isEqualTo(page);
    }

    @Test
    void anythingElseIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> SchemaAccess.slot(SCHEMA, filter -> filter.city()))
                .hasMessageContainingAll("a lambda", "Filter::city");
        assertThatThrownBy(() -> SchemaAccess.slot(SCHEMA, Filter::label))
                .hasMessageContaining("label() is not a component");
        assertThatThrownBy(() -> SchemaAccess.slot(SCHEMA, Filter::city).child(String::length))
                .hasMessageContaining("not a nested record");
        assertThatThrownBy(() -> SchemaAccess.slot(SCHEMA, List.of("town"))).hasMessage("Filter has no component town");
    }

    @Test
    void aValueThatTheRecordCannotHoldIsAViolationOfItsKey() {
        Slot<Filter, Integer> size = SchemaAccess.slot(SCHEMA, Filter::paging).child(Paging::size);
        assertThatThrownBy(() -> size.with(BEFORE, 500, Locale.ENGLISH))
                .isInstanceOf(InvalidSearchException.class)
                .hasMessage("size=\"500\": at most 100 rows");
        assertThatThrownBy(() -> size.with(BEFORE, null, Locale.ENGLISH))
                .isInstanceOf(InvalidSearchException.class)
                .hasMessageStartingWith("size=");
    }

    @Test
    void resetsChain() {
        assertThat(SchemaAccess.applyResets(SCHEMA, BEFORE, new Filter("se", "Turku", new Paging(3, 50))))
                .isEqualTo(new Filter("se", null, new Paging(1, 50)));
    }

    @Test
    void aResetSparesWhatTheSameWriteChangedAndNeedsATrigger() {
        Filter both = new Filter("fi", "Oulu", new Paging(7, 50));
        assertThat(SchemaAccess.applyResets(SCHEMA, BEFORE, both)).isEqualTo(both);
        assertThat(SchemaAccess.applyResets(SCHEMA, BEFORE, BEFORE)).isEqualTo(BEFORE);
    }

    @Test
    void ownPairsAreFoundInAnySpelling() {
        assertThat(SchemaAccess.own(SCHEMA, SearchParams.parse("x=1&Page=2&c=%E9&city=3"))
                        .toQueryString())
                .isEqualTo("Page=2&c=%E9");
    }

    @Test
    void anotherOwnersKeyIsNoOddSpelling() {
        SearchSchema<Filter> beside = SchemaAccess.beside(SCHEMA, Set.of("C", "c"));
        assertThat(beside.parse("C=theirs").value().city()).isNull();
        assertThat(beside.write(
                        SearchParams.parse("C=theirs"), beside.parse("c=ours").value()))
                .hasToString("C=theirs&c=ours");
    }
}
