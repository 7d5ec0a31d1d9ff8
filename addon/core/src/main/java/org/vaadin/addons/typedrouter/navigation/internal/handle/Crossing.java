package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;

/**
 * Notices that the user has changed a bound component while another value was on its way to it. The server then has the user's value and
 * the browser has the server's, and Flow takes the two to agree. So the user's is sent again.
 */
public final class Crossing implements Serializable {

    private static final long serialVersionUID = 1L;

    /** Asks for what a component shows to be sent again where that is not among its properties, as a grid's selection is not. */
    public static final class Resend extends ComponentEvent<Component> {
        private static final long serialVersionUID = 1L;

        private Resend(Component source) {
            super(source, false);
        }
    }

    private final Component component;
    private boolean userChanged;

    public Crossing(Component component) {
        this.component = component;
    }

    /** The browser's event comes after all that the user did before the value arrived. */
    public Registration start() {
        component.getUI().map(PageInput::of).ifPresent(PageInput::prepare);
        return Registration.combine(
                component.addAttachListener(event -> PageInput.of(event.getUI()).prepare()),
                component.getElement().addEventListener("typed-shown", event -> resendIfCrossed()));
    }

    /** The binding has changed the component's value. */
    public void shown() {
        userChanged = false;
        component.getUI().ifPresent(ui -> PageInput.of(ui).noteShown(component));
    }

    public void userChanged() {
        userChanged = true;
    }

    private void resendIfCrossed() {
        if (userChanged) {
            PageInput.of(component.getUI().orElseThrow()).resend(component);
            ComponentUtil.fireEvent(component, new Resend(component));
            shown();
        }
    }
}
