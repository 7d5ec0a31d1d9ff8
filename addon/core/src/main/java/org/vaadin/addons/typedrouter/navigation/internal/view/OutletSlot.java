package org.vaadin.addons.typedrouter.navigation.internal.view;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.schema.DeclarationException;

/** The router's side of an {@code Outlet}, stored as that component's data. */
public final class OutletSlot implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Component outlet;
    private final String name;
    private final Map<Class<?>, Serializable> context = new HashMap<>();
    private @Nullable Component content;
    private @Nullable Component fallback;
    private @Nullable String transitionName;

    /**
     * Makes the slot of an outlet.
     *
     * @param name empty for the main outlet
     */
    public OutletSlot(Component outlet, String name) {
        this.outlet = outlet;
        this.name = name;
        ComponentUtil.setData(outlet, OutletSlot.class, this);
    }

    /** Finds the outlets inside a view, but not those of the views inside it. */
    static Map<String, OutletSlot> findIn(Component view) {
        Map<String, OutletSlot> slots = new HashMap<>();
        collect(view, slots);
        return slots;
    }

    private static void collect(Component component, Map<String, OutletSlot> slots) {
        OutletSlot slot = ComponentUtil.getData(component, OutletSlot.class);
        if (slot == null) {
            component.getChildren().filter(child -> Mount.of(child) == null).forEach(child -> collect(child, slots));
        } else if (slots.put(slot.name, slot) != null) {
            throw new DeclarationException(
                    "A layout has two outlets named \"" + slot.name + "\". Give each its own name.");
        }
    }

    public String name() {
        return name;
    }

    public @Nullable Component content() {
        return content;
    }

    void show(@Nullable Component next) {
        if (content != null && transitionName != null) {
            content.getElement().getStyle().remove("view-transition-name");
        }
        content = next;
        render();
    }

    public void setFallback(@Nullable Component next) {
        fallback = next;
        if (content == null) {
            render();
        }
    }

    public void setTransitionName(@Nullable String next) {
        transitionName = next;
        if (content != null) {
            content.getElement().getStyle().set("view-transition-name", next);
        }
    }

    boolean isAnimated() {
        return transitionName != null;
    }

    public void setContext(Class<?> type, Serializable value) {

        context.put(type, value);
    }

    @Nullable
    Serializable context(Class<?> type) {
        return context.get(type);
    }

    boolean isInside(Component view) {
        Element root = view.getElement();
        for (Element element = outlet.getElement(); element != null; element = element.getParent()) {
            if (element.equals(root)) {
                return true;
            }
        }
        return false;
    }

    private void render() {
        Element element = outlet.getElement();
        if (element.getChildCount() > 0) {
            element.removeChild(0);
        }
        Component shown = content == null ? fallback : content;
        if (content != null && transitionName != null) {
            setTransitionName(transitionName);
        }
        if (shown != null) {
            element.appendChild(shown.getElement());
        }
    }
}
