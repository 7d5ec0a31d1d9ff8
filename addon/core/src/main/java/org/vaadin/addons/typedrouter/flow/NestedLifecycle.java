package org.vaadin.addons.typedrouter.flow;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.router.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterFrame;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterContext;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.AccessControl;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.AccessQuestion;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.EventTarget;
import org.vaadin.addons.typedrouter.navigation.internal.pipeline.Interrupt;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Flow's events for a nested router. They reach the observers in its views, and none of the UI's listeners, to which the page has not changed. */
final class NestedLifecycle extends FlowLifecycle {

    private final EventTarget target;
    private final RouterFrame frame;
    private final AccessControl access;

    NestedLifecycle(UI ui, EventTarget target, RouterFrame frame, AccessControl access) {
        super(ui, target);
        this.target = target;
        this.frame = frame;
        this.access = access;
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
    public void enter(List<Class<? extends Component>> layoutsToCheck, AppUrl url) {
        List<Class<? extends Component>> classes = new ArrayList<>(layoutsToCheck);
        classes.add(target.view());
        if (target.error() == null
                && access.controlsAccess()
                && !access.allows(
                        new AccessQuestion(target.path(), target.search(), target.parameters(), classes, false))) {
            throw Interrupt.of(0, new AccessDeniedException());
        }
    }

    @Override
    public boolean leave(@Nullable List<Component> scope, SerializableConsumer<@Nullable Interrupt> resume) {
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
        return Stream.concat(Stream.of(frame), RouterContext.in(frame).views().modalRoot().stream())
                .toList();
    }

    /** An observer can forward only to a route that Flow knows. */
    private Interrupt toThePage(Interrupt.Forward forward) {
        return new Interrupt.Handoff(
                () -> Navigator.of(RouterContext.in(frame).environment().ui()).navigate(forward.url.toString()));
    }
}
