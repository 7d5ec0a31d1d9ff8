package org.vaadin.addons.typedrouter.component;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.view.OutletSlot;
import org.vaadin.addons.typedrouter.route.RouteNode;

/**
 * Where a layout shows the route below it. Put it anywhere in the layout's component tree.
 *
 * <pre>{@code
 * class ProductLayout extends Div implements RouterLayout {
 *     ProductLayout() {
 *         add(new H1("Product"), new Outlet(), new Outlet("aside"));
 *     }
 * }
 * }</pre>
 *
 * <p>It has no box of its own, so its content is laid out as a child of the outlet's parent. It must be in the layout's
 * tree by the time that its constructor returns.
 */
@Tag(Tag.DIV)
public final class Outlet extends Component {

    private static final long serialVersionUID = 1L;

    private final OutletSlot slot;

    /** Makes the main outlet, which shows the child route. */
    public Outlet() {
        this("");
    }

    /** Makes an outlet that routes fill with {@link RouteNode#outlet}. */
    public Outlet(String name) {
        slot = new OutletSlot(this, requireNonNull(name, "name"));
        getElement().setAttribute("data-outlet", name);
        getElement().getStyle().set("display", "contents");
        UI ui = UI.getCurrent();
        if (ui != null && ui.isNavigationSupported()) {
            RouterViews.woken(ui).noteOutlet(this);
        }
    }

    /** Returns the view that it shows, which is never the fallback. */
    public Optional<Component> getContent() {
        return Optional.ofNullable(slot.content());
    }

    /** Sets what shows while no route fills it. */
    public void setFallback(@Nullable Component fallback) {
        slot.setFallback(fallback);
    }

    /** Gives a value to all views below, which read it with {@link Navigator#context}. Setting it again tells them. */
    public <C extends Serializable> void setContext(Class<C> type, C value) {
        getUI().ifPresent(ui -> RouterViews.woken(ui).changed());
        slot.setContext(type, requireNonNull(value, "value"));
    }

    /**
     * Animates each change of the content with a View Transition, Back and Forward included.
     *
     * @param name the content's {@code view-transition-name} for use in CSS, or null to stop
     */
    public void setTransition(@Nullable String name) {
        slot.setTransitionName(name == null ? null : Transitions.requireName(name));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        RouterViews.woken(event.getUI()).changed();
    }
}
