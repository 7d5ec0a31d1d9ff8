package org.vaadin.addons.typedrouter.benchmarks;

import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@link Sample} as a JavaBean, which Spring binds faster than a record. */
@Sample.MinAtMostMax
public final class SampleBean implements Bounded {
    @NotNull
    @Size(max = 100)
    private String q = "";

    @Min(1)
    private int page = 1;

    @NotNull
    private Sample.Order sort = Sample.Order.NAME;

    private boolean inStock;
    private List<String> tag = List.of();
    private Set<@Positive Integer> size = Set.of();

    @PositiveOrZero
    private @Nullable BigDecimal min;

    @PositiveOrZero
    private @Nullable BigDecimal max;

    private @Nullable LocalDate from;
    private @Nullable OffsetDateTime at;
    private @Nullable UUID id;

    public void setQ(String q) {
        this.q = q;
    }

    public void setPage(int page) {
        this.page = page;
    }

    public void setSort(Sample.Order sort) {
        this.sort = sort;
    }

    public void setInStock(boolean inStock) {
        this.inStock = inStock;
    }

    public void setTag(List<String> tag) {
        this.tag = tag;
    }

    public void setSize(Set<Integer> size) {
        this.size = size;
    }

    public void setMin(@Nullable BigDecimal min) {
        this.min = min;
    }

    public void setMax(@Nullable BigDecimal max) {
        this.max = max;
    }

    public void setFrom(@Nullable LocalDate from) {
        this.from = from;
    }

    public void setAt(@Nullable OffsetDateTime at) {
        this.at = at;
    }

    public void setId(@Nullable UUID id) {
        this.id = id;
    }

    @Override
    public @Nullable BigDecimal min() {
        return min;
    }

    @Override
    public @Nullable BigDecimal max() {
        return max;
    }

    Sample toRecord() {
        return new Sample(q, page, sort, inStock, tag, size, min, max, from, at, id);
    }
}
