package org.vaadin.addons.typedrouter.component.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.typedrouter.component.internal.controls.Controls;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** A list that opens on request, with a checkbox and two buttons for each column. */
@Tag("details")
public final class ColumnChooser extends Component {

    private static final long serialVersionUID = 1L;

    private final ColumnLayout<?> layout;
    private final Div lines = Controls.row();
    private final Map<String, Line> byKey = new HashMap<>();

    public ColumnChooser(ColumnLayout<?> layout) {
        this.layout = layout;
        Element summary = new Element("summary").setAttribute("style", "cursor:pointer;width:fit-content");
        getElement().appendChild(summary, lines.getElement());
        layout.keys().forEach(key -> byKey.put(key, new Line(key)));
        Controls.translate(this, locale -> summary.setText(Messages.get("grid.columns", locale)));
        Owner.of(this).subscribe(mount -> layout.current(), this::show);
    }

    private void show(Arrangement columns) {
        List<Component> wanted = new ArrayList<>();
        for (String key : columns.order()) {
            Line line = requireNonNull(byKey.get(key));
            boolean shown = !columns.hidden().contains(key);
            line.shown.setValue(shown);
            line.shown.setReadOnly(
                    shown && columns.hidden().size() == columns.order().size() - 1);
            wanted.add(line.row);
        }
        if (!wanted.equals(lines.getChildren().toList())) {
            lines.removeAll();
            lines.add(wanted);
        }
    }

    private final class Line implements Serializable {

        private static final long serialVersionUID = 1L;

        private final Checkbox shown = new Checkbox();
        private final Div row;

        Line(String key) {
            Button earlier = mover(key, VaadinIcon.ANGLE_LEFT, -1);
            Button later = mover(key, VaadinIcon.ANGLE_RIGHT, 1);
            row = Controls.row(shown, earlier, later);
            row.getStyle().set("gap", "0");
            shown.addValueChangeListener(event -> {
                if (event.isFromClient() && !layout.change(now -> now.showing(key, event.getValue()))) {
                    shown.setValue(event.getOldValue());
                }
            });
            Controls.translate(row, locale -> {
                shown.setLabel(layout.labelOf(key));
                Controls.name(earlier, Messages.get("grid.earlier", locale, layout.labelOf(key)));
                Controls.name(later, Messages.get("grid.later", locale, layout.labelOf(key)));
            });
        }

        private Button mover(String key, VaadinIcon icon, int places) {
            Button button = Controls.iconButton(icon);
            button.addClickListener(click -> {
                layout.change(now -> now.moving(key, places));
                // Its line moves in the DOM, which takes the focus away.
                button.focus();
            });
            return button;
        }
    }
}
