package org.vaadin.addons.typedrouter.component.internal.inspector;

import com.vaadin.flow.dom.Element;
import java.util.List;

/** A titled table of the inspector. It holds text only, and shows it as text. */
record InspectorSection(String title, List<Row> rows) {

    /** One line. A marked one stands out. */
    record Row(String name, String value, boolean marked) {

        Row(String name, Object value) {
            this(name, value.toString(), false);
        }
    }

    Element render() {
        Element body = new Element("tbody");
        for (Row row : rows.isEmpty() ? List.of(new Row("none", "")) : rows) {
            Element line = new Element("tr")
                    .appendChild(
                            cell("th", row.name(), InspectorStyles.NAME).setAttribute("scope", "row"),
                            cell("td", row.value(), InspectorStyles.CELL));
            if (row.marked()) {
                line.setAttribute("aria-current", "true").setAttribute("style", InspectorStyles.MARKED);
            }
            body.appendChild(line);
        }
        return new Element("table")
                .setAttribute("style", InspectorStyles.TABLE)
                .appendChild(cell("caption", title, InspectorStyles.HEADING), body);
    }

    private static Element cell(String tag, String text, String style) {
        return new Element(tag).setText(text).setAttribute("style", style);
    }
}
