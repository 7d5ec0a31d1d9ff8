package org.vaadin.addons.typedrouter.component.internal.controls;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;
import org.vaadin.addons.typedrouter.store.internal.NotStored;
import org.vaadin.addons.typedrouter.store.internal.SavedView;

/** Asks for the name of a saved view. It stays open, with the text, until that has been taken. */
@Tag(Tag.DIV)
public final class ViewNameForm extends Component {

    private static final long serialVersionUID = 1L;

    private final TextField name = new TextField();
    private SerializableConsumer<String> take = text -> {};
    private @Nullable Button opener;

    public ViewNameForm() {
        name.setMaxLength(SavedView.MAX_NAME);
        name.setManualValidation(true);
        name.setValueChangeMode(ValueChangeMode.EAGER);
        Button save = new Button("", click -> submit());
        Button cancel = new Button("", click -> close());
        name.getElement()
                .addEventListener("keydown", event -> submit())
                .setFilter("event.key === 'Enter' && !event.isComposing");
        name.getElement().addEventListener("keydown", event -> close()).setFilter("event.key === 'Escape'");
        Div row = Controls.row(name, save, cancel);
        row.getStyle().set("align-items", "baseline");
        getElement().appendChild(row.getElement());
        setVisible(false);
        Controls.translate(this, locale -> {
            name.setLabel(Messages.get("views.name", locale));
            save.setText(Messages.get("views.confirm", locale));
            cancel.setText(Messages.get("views.cancel", locale));
        });
    }

    public TextField field() {
        return name;
    }

    /**
     * Shows the form.
     *
     * @param returnTo gets the focus afterwards
     * @param action may throw {@link NotStored}, whose reason then shows
     */
    public void open(String text, Button returnTo, SerializableConsumer<String> action) {
        take = action;
        opener = returnTo;
        name.setValue(text);
        name.setInvalid(false);
        setVisible(true);
        name.focus();
    }

    private void submit() {
        if (!isVisible()) {
            return;
        }
        try {
            take.accept(name.getValue());
            close();
        } catch (NotStored refused) {
            name.setErrorMessage(refused.reason(getLocale()));
            name.setInvalid(true);
        }
    }

    private void close() {
        setVisible(false);
        Optional.ofNullable(opener).ifPresent(Button::focus);
    }
}
