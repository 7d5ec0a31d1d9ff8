package org.vaadin.addons.typedrouter.demo.data;

import java.math.BigDecimal;

/** How many pieces of a category are in stock, and what they are worth. */
public record Totals(Category category, long pieces, BigDecimal value) {}
