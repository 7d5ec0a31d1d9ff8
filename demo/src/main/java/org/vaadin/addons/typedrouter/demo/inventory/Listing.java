package org.vaadin.addons.typedrouter.demo.inventory;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.typedrouter.demo.data.Criteria;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.schema.UrlSeparator;
import org.vaadin.addons.typedrouter.schema.UrlStored;

/**
 * The query of the inventory.
 *
 * @param page the dozen rows that a bookmark starts at
 */
public record Listing(
        @UrlKey("q") @NotNull @Size(max = 100) @UrlDefault("") @UrlResets("page")
        String text,

        @Min(1) @Max(10_000) @UrlDefault("1") int page,
        @UrlResets("page") List<String> sort,
        @UrlSeparator(',') List<String> columns,
        @UrlStored Set<Long> selected) {

    static final int ROWS_PER_PAGE = 12;

    Criteria toCriteria() {
        return new Criteria(text, false, Set.of());
    }
}
