package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.router.RouterLayout;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A view or layout in its place on a screen. The handles inside it find it through the component tree, so moving it to
 * the next screen, or leaving it on the last, is what decides which URL they see.
 */
public final class Mount implements Serializable {

    private static final long serialVersionUID = 1L;

    final Class<? extends Component> type;
    final Set<Class<? extends Record>> searchTypes = new LinkedHashSet<>();

    final Dependencies dependencies = new Dependencies();

    private Screen screen;
    private int level;

    /** Where it will be if the screen being built gets shown. Nothing has to be undone if it does not. */
    private @Nullable Screen nextScreen;

    private int nextLevel;
    private @Nullable Component instance;
    private Map<String, OutletSlot> slots = Map.of();

    /** The view inside it. */
    private @Nullable Component child;

    private @Nullable OutletSlot childSlot;

    /** The outlet that it is in, if it fills a named one. */
    @Nullable
    OutletSlot panelSlot;

    KeptStore.@Nullable Identity keptAs;
    boolean standIn;

    /** Whether a listener threw while it was attached or detached. Flow then skips the others, so it is never used again. */
    boolean spoiled;

    /** The round trip in which it stopped showing. */
    long leftIn = -1;

    Mount(Class<? extends Component> type, Screen screen, int level) {
        this.type = type;
        this.screen = screen;
        this.level = level;
    }

    static @Nullable Mount of(Component component) {
        return ComponentUtil.getData(component, Mount.class);
    }

    public Screen screen() {
        return isMoving() ? requireNonNull(nextScreen) : screen;
    }

    public int level() {
        return isMoving() ? nextLevel : level;
    }

    public UiRouter router() {
        return screen().router;
    }

    private boolean isMoving() {
        return nextScreen != null && nextScreen == nextScreen.router.stage.incoming;
    }

    /** Tells whether it shows or is being built, so that its writes count. */
    public boolean isLive() {
        return router().stage.holds(screen());
    }

    boolean hasInstance() {
        return instance != null;
    }

    Component instance() {
        return requireNonNull(instance);
    }

    void bind(Component component) {
        instance = component;
        ComponentUtil.setData(component, Mount.class, this);
    }

    void reserve(Screen next, int at) {
        nextScreen = next;
        nextLevel = at;
    }

    /** Reserves it, unless it would go on showing something that its route there does not have. */
    boolean reserveUnlessStale(Screen next, int at) {
        nextScreen = null;
        BooleanSupplier stale = dependencies.staleness(this);
        reserve(next, at);
        if (stale.getAsBoolean()) {
            nextScreen = null;
        }
        return nextScreen != null;
    }

    void settleOn(Screen next) {
        if (nextScreen == next) {
            level = nextLevel;
        }
        screen = next;
        nextScreen = null;
    }

    /** Leaves it with the last URL that it showed. */
    void freeze(Screen last) {
        screen = last;
        nextScreen = null;
        leftIn = last.router.roundTrips.count();
    }

    /** Lets go of the view, which a longer-lived handle made inside it would otherwise keep in memory. */
    void discard() {
        instance = null;
        slots = Map.of();
        child = null;
        childSlot = null;
        panelSlot = null;
    }

    @Nullable
    OutletSlot slot(String name) {
        OutletSlot slot = slots.get(name);
        if (instance != null && (slot == null || !slot.isInside(instance))) {
            slots = OutletSlot.findIn(instance);
            slot = slots.get(name);
        }
        return slot;
    }

    @Nullable
    Component child() {
        return child;
    }

    boolean animatesChild() {
        return childSlot != null && childSlot.isAnimated();
    }

    /** Shows a view in the outlet or, in a layout that has none, the way Flow does. */
    void showChild(Component view) {
        childSlot = slot("");
        child = view;
        if (childSlot != null) {
            childSlot.show(view);
        } else {
            ((RouterLayout) instance()).showRouterLayoutContent(view);
        }
    }

    /** Takes note of a view that Flow has put inside, and moves it to the outlet if there is one. */
    void adoptChild(Component view) {
        child = view;
        childSlot = slot("");
        if (childSlot != null && childSlot.content() != view) {
            childSlot.show(view);
        }
    }

    void removeChild() {
        Component view = child;
        child = null;
        if (view != null && childSlot != null) {
            childSlot.show(null);
        } else if (view != null) {
            ((RouterLayout) instance()).removeRouterLayoutContent(view);
        }
    }
}
