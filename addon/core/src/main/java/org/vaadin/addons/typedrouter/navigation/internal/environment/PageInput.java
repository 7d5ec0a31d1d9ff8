package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the browser does so that no input is lost in silence. Each UI has one. */
public interface PageInput extends Serializable {

    /** What a notice is about. The page has one of each kind at most. */
    enum Notice {
        /** Data that could not be refreshed. */
        REFRESH,
        /** Input that the URL has refused, in a component with no place for a message. */
        REFUSED
    }

    static PageInput of(UI ui) {
        return ComponentUtil.getData(ui, PageInput.class);
    }

    /** Shows a message over the page until the user closes it, or for null takes it away. */
    void show(Notice notice, @Nullable String text);

    /** Has the browser note from now on which components the user works with. */
    void prepare();

    /** The server has changed what a component shows. If the user has just used it, the browser answers with a {@code typed-shown} event. */
    void noteShown(Component component);

    /** Sends a component's properties again, though the server takes the browser to have them. */
    void resend(Component component);

    /** Tells whether a component takes a property from the browser. */
    boolean accepts(Component field, String property);

    /** Sets a property as if the browser had sent it, and returns whether Flow has allowed that. */
    boolean enter(Component field, String property, Serializable value);

    DraftStorage drafts();

    /** Lets the response to this request load another document with no prompt. */
    void allowUnload();
}
