package org.vaadin.addons.typedrouter.component;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import org.vaadin.addons.typedrouter.component.internal.inspector.InspectorPanel;
import org.vaadin.addons.typedrouter.component.internal.inspector.InspectorStyles;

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

    /** Goes straight into the UI, since a parent with a transform, such as a drawer, would hold it and clip it. */
    private final Div floating = new Div();

    /** Makes an inspector, closed. */
    public Inspector() {
        getElement().getStyle().set("display", "contents");
        floating.getStyle().set("display", "contents");
    }

    @Override
    protected void onAttach(AttachEvent event) {
        // Decided anew on each attach, from the application that it is in.
        floating.getElement().removeFromTree().removeAllChildren();
        if (!event.getSession().getService().getDeploymentConfiguration().isProductionMode()) {
            NativeButton toggle = new NativeButton("Routes");
            toggle.setId("typed-router-inspector");
            toggle.getElement().setAttribute("aria-expanded", "false").setAttribute("style", InspectorStyles.TOGGLE);
            toggle.addClickListener(click -> toggle(toggle));
            floating.add(toggle);
            event.getUI().add(floating);
        }
    }

    @Override
    protected void onDetach(DetachEvent event) {
        floating.getElement().removeFromParent();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        floating.setVisible(visible);
    }

    private void toggle(NativeButton button) {
        boolean open = floating.getComponentCount() == 1;
        button.getElement().setAttribute("aria-expanded", String.valueOf(open));
        if (open) {
            floating.add(new InspectorPanel());
        } else {
            floating.getElement().removeChild(1);
        }
    }
}
