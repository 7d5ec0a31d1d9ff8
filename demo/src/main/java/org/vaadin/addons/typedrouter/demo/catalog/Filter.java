package org.vaadin.addons.typedrouter.demo.catalog;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import java.util.Set;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.typedrouter.demo.data.Category;
import org.vaadin.addons.typedrouter.demo.data.Criteria;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlResets;

/** The catalog's query. A {@code Destination.WithSearch} links to it, and a {@code SearchState} reads and writes it. */
public record Filter(
        @UrlKey("q") @NotNull @Size(max = 100) @UrlDefault("") @UrlResets("page")
        String text,

        @UrlResets("page") boolean inStock,
        @UrlResets("page") Set<Category> category,
        @UrlResets("page") @NotNull @UrlDefault("name") Order sort,
        @Min(1) @Max(10_000) @UrlDefault("1") int page) {

    public static final Filter NONE = new Filter("", false, Set.of(), Order.NAME, 1);

    static final int ROWS_PER_PAGE = 100;

    /** An enum, so that a URL can never name a column of its own choosing. */
    public enum Order {
        NAME,
        PRICE,
        TOP_RATED;

        String key() {
            return "order." + name().toLowerCase(Locale.ROOT);
        }
    }

    Criteria criteria() {
        return new Criteria(text, inStock, category);
    }

    Sort toSort() {
        Sort first = switch (sort) {
            case NAME -> Sort.by("name");
            case PRICE -> Sort.by("price");
            case TOP_RATED -> Sort.by("rating").descending();
        };
        return first.and(Sort.by("id"));
    }

    int offset() {
        return (page - 1) * ROWS_PER_PAGE;
    }
}
