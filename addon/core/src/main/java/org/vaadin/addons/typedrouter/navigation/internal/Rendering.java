package org.vaadin.addons.typedrouter.navigation.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.NavigationTrigger;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.typedrouter.navigation.KeepAliveObserver;

/** The last step of a trip: builds a screen, shows it, and tells the history and Flow's observers. */
final class Rendering {

    /**
     * How the trip came to this step.
     *
     * @param held whether the browser went back to the entry that shows while the user was asked
     * @param again whether the screen follows a pending view of the same trip
     * @param uncovers whether only a modal closes
     */
    record Course(boolean held, boolean again, boolean uncovers) {}

    private final UiRouter router;

    /** The layouts of an attempt that failed further in, which the attempt with the error view takes over. */
    private List<Mount> made = List.of();

    Rendering(UiRouter router) {
        this.router = router;
    }

    void show(Screen screen, Lifecycle events, Request request, Map<String, Gatekeeper.Panel> panels, Course course) {
        Screen previous = router.stage.top();
        try {
            new Builder(screen, events, request, made).build(course.uncovers(), panels);
        } finally {
            made = screen.mounts.stream().filter(Mount::hasInstance).toList();
        }
        made = List.of();
        if (request.trigger() == NavigationTrigger.REFRESH_ROUTE && !screen.isModal()) {
            router.flow.removeModalComponents();
        }
        try {
            Stage.Change change = router.stage.show(screen, request.back());
            if (request.cause() != Request.Cause.BACKGROUND) {
                router.addressBar.navigated(new AddressBar.Arrival(request, previous, change, course));
            }
            if (previous.url().path().equals(screen.url().path()) && !course.again()) {
                router.refusedEntries.dropAll();
            }
            router.preserved.remember(screen);
            announce(screen, events, change, course.uncovers());
        } catch (Throwable fromListener) {
            throw Detour.of(screen.standIn == null ? screen.limit - 1 : screen.limit, fromListener);
        }
    }

    private void announce(Screen screen, Lifecycle events, Stage.Change change, boolean uncovers) {
        for (Mount mount : change.restored()) {
            if (mount.instance() instanceof KeepAliveObserver observer) {
                router.guarded(observer::onRestored);
            }
        }
        List<Component> chain = screen.instances();
        if (screen.isModal()) {
            chain.addAll(router.stage.page.instances());
        }
        if (!chain.isEmpty()) {
            router.stage.updateViews(() ->
                    events.afterNavigation(chain, screen.isModal() || uncovers ? router.stage.modalRoot() : null));
        }
        router.titles.update(screen);
    }
}
