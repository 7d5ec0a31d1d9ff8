package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;

/** Shorthands for building markup. */
public final class Html {

    private Html() {}

    /** Returns a div with CSS classes, separated by spaces. */
    public static Div div(String classNames, Component... children) {
        return styled(classNames, new Div(children));
    }

    public static Paragraph hint() {
        return styled("hint", new Paragraph());
    }

    public static Button primary(Button button) {
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    public static <C extends Component> C styled(String classNames, C component) {
        component.addClassNames(classNames.split(" "));
        return component;
    }

    public static <C extends Component> C id(String id, C component) {
        component.setId(id);
        return component;
    }
}
