package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;

/** Shorthands for building markup. */
public final class Html {

    private Html() {}

    /** Returns a div with CSS classes, separated by spaces. */
    public static Div div(String classNames, Component... children) {
        return styled(classNames, new Div(children));
    }

    public static Paragraph hint(String text) {
        return styled("hint", new Paragraph(text));
    }

    /** Returns a label with its value below it. */
    public static Div fact(String label, Component value) {
        return div("fact", new Span(label), value);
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
