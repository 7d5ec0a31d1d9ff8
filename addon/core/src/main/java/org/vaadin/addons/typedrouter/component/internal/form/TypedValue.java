package org.vaadin.addons.typedrouter.component.internal.form;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.dom.DebouncePhase;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.DateTimeException;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;

/**
 * The value of a field that is typed into or ticked, as the text that the browser has. Entering such a text goes through the field's own parser,
 * and the script can read it with no server.
 */
public final class TypedValue implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final String VALUE = "value";
    private static final String CHECKED = "checked";

    /** The user has typed, in a field that may not send its text until it is left. */
    @DomEvent("input")
    public static final class TypingEvent extends ComponentEvent<Component> {
        private static final long serialVersionUID = 1L;

        private final @Nullable String text;

        public TypingEvent(Component source, boolean fromClient, @EventData("element.value") @Nullable String text) {
            super(source, fromClient);
            this.text = text;
        }
    }

    private static final int TYPING_PAUSE_MILLIS = 400;

    private final Component field;
    private final String property;

    /** What the user has typed and the field has not taken yet. */
    private @Nullable String unsent;

    /** The text that the field last took from the browser. Flow can report it as typed once more, after the server has replaced it. */
    private @Nullable String committed;

    private TypedValue(Component field, String property) {
        this.field = field;
        this.property = property;
    }

    /** Returns null for any other kind of field. */
    static @Nullable TypedValue of(HasValue<?, ?> field, PageInput input) {
        if (field instanceof AbstractSinglePropertyField<?, ?> simple
                && !(field.getEmptyValue() instanceof Collection)) {
            String property = field.getEmptyValue() instanceof Boolean ? CHECKED : VALUE;
            return input.accepts(simple, property) ? new TypedValue(simple, property) : null;
        }
        return null;
    }

    /** Has a field that waits to be left report its text anyway, so that the text counts as a change. Its value is still set when it is left. */
    Registration watchTyping(SerializableRunnable typed) {
        if (!(field instanceof HasValueChangeMode modes) || modes.getValueChangeMode() == ValueChangeMode.EAGER) {
            return () -> {};
        }
        return ComponentUtil.addListener(
                field,
                TypingEvent.class,
                event -> {
                    if (!Objects.equals(event.text, committed) && !((HasValue<?, ?>) field).isReadOnly()) {
                        committed = null;
                        unsent = event.text;
                        typed.run();
                    }
                },
                listener -> listener.debounce(TYPING_PAUSE_MILLIS, DebouncePhase.LEADING, DebouncePhase.TRAILING));
    }

    String property() {
        return property;
    }

    String text() {
        return field.getElement().getProperty(property, property.equals(CHECKED) ? "false" : "");
    }

    /** Returns the text that the user has typed since the field took its value, or null. */
    @Nullable
    String unsent() {
        return text().equals(unsent) ? null : unsent;
    }

    /** The field has got a value, which takes the place of any text that it had not sent. */
    void noteValue(boolean fromClient) {
        committed = fromClient ? text() : committed;
        unsent = null;
    }

    /** Gives the field a text as if it came from the browser, and returns whether the field could read it. */
    boolean enter(String text, PageInput input) {
        String before = text();
        try {
            return set(text, input);
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            set(before, input);
            return false;
        }
    }

    private boolean set(String text, PageInput input) {
        return input.enter(field, property, property.equals(CHECKED) ? Boolean.valueOf(text) : text);
    }
}
