package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.NativeButton;

/**
 * A button in the page's corner that opens a panel with the router's state, for development. Add it to the outermost
 * layout:
 *
 * <pre>{@code
 * add(new Inspector());
 * }</pre>
 *
 * <p>In production mode it is empty and does no work, so it can stay in the code.
 */
@Tag(Tag.DIV)
public final class Inspector extends Component {

    private static final long serialVersionUID = 1L;

    /** Makes an inspector, closed. */
    public Inspector() {
        getElement().getStyle().set("display", "contents");
    }

    @Override
    protected void onAttach(AttachEvent event) {
        // Decided anew on each attach, from the application that it is in.
        getElement().removeAllChildren();
        if (!event.getSession().getService().getDeploymentConfiguration().isProductionMode()) {
            NativeButton toggle = new NativeButton("Routes");
            toggle.setId("typed-router-inspector");
            toggle.getElement().setAttribute("aria-expanded", "false").setAttribute("style", InspectorStyles.TOGGLE);
            toggle.addClickListener(click -> toggle(toggle));
            getElement().appendChild(toggle.getElement());
        }
    }

    private void toggle(NativeButton button) {
        boolean open = getElement().getChildCount() == 1;
        button.getElement().setAttribute("aria-expanded", String.valueOf(open));
        if (open) {
            getElement().appendChild(new InspectorPanel().getElement());
        } else {
            getElement().removeChild(1);
        }
    }
}
