package org.vaadin.addons.typedrouter.demo.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Fills the database with the same 10,000 products at each start, before the server takes requests. */
@Component
public class SampleData implements SmartInitializingSingleton {

    /** The ids go from 1 to this. */
    public static final int PRODUCTS = 10_000;

    /** What products are made of, and so their tags. */
    public static final List<String> MATERIALS = List.of("Oak", "Walnut", "Birch", "Brass", "Steel", "Marble", "Glass");

    private static final List<String> STARTS = List.of(
            "Al", "Ar", "Bel", "Bor", "Cal", "Dor", "El", "Fal", "Gar", "Hel", "Is", "Kal", "Lin", "Mar", "Nor", "Or",
            "Pel", "Ros", "Sol", "Tor", "Val");
    private static final List<String> MIDDLES = List.of("a", "e", "i", "o", "u", "da", "ke", "mi", "no", "su", "va");
    private static final List<String> ENDS = List.of("", "la", "n", "ra", "s", "to", "vik", "na", "ro", "ma");

    private final JdbcTemplate jdbc;

    SampleData(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void afterSingletonsInstantiated() {
        Random random = new Random(1);
        List<Object[]> rows = new ArrayList<>();
        for (int id = 1; id <= PRODUCTS; id++) {
            Category category = pick(random, List.of(Category.values()));
            String material = pick(random, MATERIALS);
            String model = pick(random, STARTS) + pick(random, MIDDLES) + pick(random, ENDS);
            String name = model + " " + material + " " + category.label();
            BigDecimal price = BigDecimal.valueOf(random.nextInt(12, 900) * 100L + 90, 2);
            int stock = id % 5 == 0 ? 0 : random.nextInt(1, 120);
            rows.add(new Object[] {id, name, category.name(), material, price, stock, random.nextInt(25, 51) / 10.0});
        }
        jdbc.batchUpdate(
                "insert into item (version, id, name, category, material, price, stock, rating) values (0, ?, ?, ?, ?, ?, ?, ?)",
                rows);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
