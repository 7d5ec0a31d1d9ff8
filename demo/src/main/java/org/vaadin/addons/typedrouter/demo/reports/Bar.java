package org.vaadin.addons.typedrouter.demo.reports;

import static org.vaadin.addons.typedrouter.demo.ui.Html.div;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.math.BigDecimal;
import org.vaadin.addons.typedrouter.demo.ui.Price;

/** One row of a bar chart. */
class Bar extends Div {

    Bar(String label, BigDecimal euros, BigDecimal largest) {
        addClassName("bar");
        Div fill = new Div();
        fill.setWidth(100 * euros.doubleValue() / largest.doubleValue() + "%");
        add(new Span(label), div("track", fill), new Price(euros));
    }
}
