package org.vaadin.addons.typedrouter.flow.navigation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterViews;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;

/** Flow's events for a nested router. They reach the observers in its views, and none of the UI's listeners, to which the page has not changed. */
final class NestedLifecycle extends FlowLifecycle {

    private final RouterFrame frame;

    NestedLifecycle(UI ui, EventTarget target, RouterFrame frame) {
        super(ui, target);

        this.frame = frame;
    }

    @Override
    RouterFrame frame() {
        return frame;
    }

    @Override
    <T> List<T> listeners(Class<T> type) {
        return new ArrayList<>();
    }

    @Override
    public boolean reachesAccessControl() {
        return false;
    }

    @Override
    public boolean leave(@Nullable List<Component> scope, @Nullable SerializableConsumer<@Nullable Interrupt> resume) {
        try {
            return super.leave(scope == null ? everything() : scope, resume);
        } catch (Interrupt.Forward forward) {
            throw toThePage(forward);
        }
    }

    @Override
    public void beforeEnter(Component component, List<Component> showing, boolean isView) {
        try {
            super.beforeEnter(component, showing, isView);
        } catch (Interrupt.Forward forward) {
            throw toThePage(forward);
        }
    }

    @Override
    public void afterNavigation(List<Component> chain, @Nullable List<Component> scope) {
        super.afterNavigation(chain, scope == null ? everything() : scope);
    }

    private List<Component> everything() {
        return Stream.concat(Stream.of(frame), RouterViews.in(frame).modalRoot().stream())
                .toList();
    }

    /** An observer can forward only to a route that Flow knows. */
    private Interrupt toThePage(Interrupt.Forward forward) {
        return new Interrupt.Handoff(() ->
                Navigator.of(RouterViews.in(frame).top().environment().ui()).navigate(forward.url.toString()));
    }
}
