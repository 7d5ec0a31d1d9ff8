package org.vaadin.addons.typedrouter.demo.inventory;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlResets;

/** The search values that the inventory's loader depends on. */
public record Listing(
        @Min(1) @Max(10_000) @UrlDefault("1") int page,

        @UrlResets("page")
        List<@Pattern(regexp = "-?(name|stock|price)", message = "must be name, stock or price") String> sort) {

    private static final int ROWS = 12;

    Listing withPage(int page) {
        return new Listing(page, sort);
    }

    Pageable toPageable() {
        List<Sort.Order> orders = sort.stream()
                .map(key -> key.startsWith("-") ? Sort.Order.desc(key.substring(1)) : Sort.Order.asc(key))
                .toList();
        return PageRequest.of(page - 1, ROWS, Sort.by(orders).and(Sort.by("id")));
    }
}
