package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.util.ArrayList;
import java.util.List;

/** A part of a page whose texts follow the language. The router keeps the views when that changes, and with them the user's input. */
public class TranslatedDiv extends Div implements LocaleChangeObserver {

    private final List<SerializableRunnable> texts = new ArrayList<>();

    /** Runs code that sets texts, now and whenever the language changes. */
    protected final void translate(SerializableRunnable setTexts) {
        texts.add(setTexts);
        setTexts.run();
    }

    /** Gives a component the text of a key in {@code vaadin-i18n}. */
    protected final <C extends HasText> C text(String key, C component) {
        translate(() -> component.setText(getTranslation(key)));
        return component;
    }

    protected final <C extends HasLabel> C label(String key, C field) {
        translate(() -> field.setLabel(getTranslation(key)));
        return field;
    }

    protected final Paragraph hint(String key) {
        return text(key, Html.hint());
    }

    protected final Button button(String key, SerializableRunnable action) {
        return text(key, new Button("", click -> action.run()));
    }

    /** Returns a label with its value below it. */
    protected final Div fact(String key, Component value) {
        return Html.div("fact", text(key, new Span()), value);
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        texts.forEach(Runnable::run);
    }
}
