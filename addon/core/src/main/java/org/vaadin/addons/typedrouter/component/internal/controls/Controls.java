package org.vaadin.addons.typedrouter.component.internal.controls;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.Locale;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;

/** The plain parts that the ready components are made of. */
public final class Controls {

    private Controls() {}

    public static Div row(Component... parts) {
        Div row = new Div(parts);
        row.getElement().setAttribute("style", "display:flex;flex-wrap:wrap;align-items:center;gap:0.25em 0.5em");
        return row;
    }

    /** Returns a small button whose name is its {@code aria-label}, which the caller gives it. */
    public static Button iconButton(VaadinIcon icon) {
        Button button = new Button(icon.create());
        button.addThemeNames("tertiary", "small", "icon");
        return button;
    }

    public static void name(Button button, String name) {
        button.setAriaLabel(name);
        button.getElement().setAttribute("title", name);
    }

    /** Calls the code before the first paint, and again when the language changes. */
    public static void translate(Component owner, SerializableConsumer<Locale> texts) {
        Owner.of(owner).subscribe(mount -> mount.environment().locale(), texts);
    }
}
