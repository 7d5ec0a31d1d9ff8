package org.vaadin.addons.typedrouter.navigation.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.PreserveOnRefresh;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@link PreserveOnRefresh}: hands a page's views from the UI before a reload to the one after it. */
final class Preserved implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The session's routers that show a preserved page, by the name of their window. */
    private static final class Windows implements Serializable {
        private static final long serialVersionUID = 1L;

        final Map<String, UiRouter> routers = new HashMap<>();
    }

    private static final ClassValue<Optional<PreserveOnRefresh>> ANNOTATION = new ClassValue<>() {
        @Override
        protected Optional<PreserveOnRefresh> computeValue(Class<?> type) {
            return Optional.ofNullable(type.getAnnotation(PreserveOnRefresh.class));
        }
    };

    private final UiRouter router;
    private boolean remembered;
    private boolean askedWindow;

    Preserved(UiRouter router) {
        this.router = router;
    }

    /** Tells whether these views may be waiting with a router of the session, rather than in Flow's own cache. */
    boolean isResponsibleFor(List<Class<? extends Component>> classes) {
        return annotations(classes).findAny().isPresent() && windows() != null;
    }

    /** Asks the browser which window this is, if that decides whether views are taken over. */
    boolean mustAskWindow(Screen plan, SerializableRunnable then) {
        Windows windows = router.stage.blank && !askedWindow ? windows() : null;
        if (windows == null
                || router.flow.windowName() != null
                || windows.routers.values().stream().noneMatch(other -> fits(other, plan))) {
            return false;
        }
        router.flow.askWindowName(() -> {
            askedWindow = true;
            // A test's mock may answer at once, while the trip is still running.
            if (!router.trips.isRunning()) {
                then.run();
            }
        });
        return router.flow.windowName() == null;
    }

    /** Returns the request as a refresh if this window has views for the plan, or else null. */
    @Nullable
    Request asRefresh(Request request, Screen plan) {
        UiRouter previous = router.stage.blank ? previous() : null;
        if (previous == null || plan.error != null || !fits(previous, plan)) {
            return null;
        }
        boolean whole = previous.stage.page.target.path().equals(plan.target.path());
        return new Request(
                request.url(),
                request.cause(),
                request.move(),
                request.entry(),
                whole ? NavigationTrigger.REFRESH : request.trigger(),
                whole ? Request.Rebuild.NOTHING : Request.Rebuild.VIEW,
                request.index(),
                false);
    }

    /** Takes the views over. Access control has let the user in by now. */
    void claim() {
        UiRouter previous = requireNonNull(previous());
        requireNonNull(windows()).routers.values().remove(previous);
        previous.trips.cancel();
        previous.stage.dropModal();
        Screen page = previous.stage.page;
        page.mounts.get(0).instance().getElement().removeFromTree(false);
        previous.stage.page = page.copy();
        page.router = router;
        // The views are preserved, but a reload is a wish for fresh data.
        page.data().wanted = List.of();
        router.stage.page = page;
        router.blockers.expectSome();
        router.flow.succeed(previous.ui);
    }

    boolean isRemembered() {
        return remembered;
    }

    /** Notes whether what now shows is to survive a reload. */
    void remember(Screen screen) {
        if (screen.isModal()) {
            return;
        }
        boolean preserved = annotations(screen.classes()).findAny().isPresent() && !screen.mounts.isEmpty();
        if (preserved && !remembered) {
            remembered = true;
            router.flow.askWindowName(this::register);
        } else if (!preserved && remembered) {
            remembered = false;
            Optional.ofNullable(windows())
                    .ifPresent(windows -> windows.routers.values().remove(router));
        }
    }

    private void register() {
        String window = router.flow.windowName();
        if (remembered && window != null) {
            Windows windows = Optional.ofNullable(windows()).orElseGet(Windows::new);
            // The UI of a window that was closed has been removed from the session, and will not be reloaded.
            windows.routers.values().removeIf(other -> other.ui.getSession() == null);
            windows.routers.put(window, router);
            router.ui.getSession().setAttribute(Windows.class, windows);
        }
    }

    private @Nullable UiRouter previous() {
        Windows windows = windows();
        String window = windows == null ? null : router.flow.windowName();
        UiRouter previous = windows == null || window == null ? null : windows.routers.get(window);
        return previous == router ? null : previous;
    }

    private static boolean fits(UiRouter other, Screen plan) {
        boolean samePath = other.stage.page.target.path().equals(plan.target.path());
        return !plan.isModal()
                && annotations(plan.classes()).anyMatch(annotation -> samePath || annotation.partialMatch());
    }

    private static Stream<PreserveOnRefresh> annotations(List<Class<? extends Component>> classes) {
        return classes.stream().flatMap(type -> ANNOTATION.get(type).stream());
    }

    private @Nullable Windows windows() {
        return router.ui.getSession().getAttribute(Windows.class);
    }
}
