package org.vaadin.addons.typedrouter.navigation.internal.view;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.PreserveOnRefresh;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;

/** {@link PreserveOnRefresh} for the pages that the router builds: hands their views from the UI before a reload to the one after it. */
public final class PreservedPages implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The session's routers that show a preserved page, by the name of their window. */
    private static final class Windows implements Serializable {
        private static final long serialVersionUID = 1L;

        final Map<String, PreservedPages> routers = new HashMap<>();
    }

    private static final ClassValue<Optional<PreserveOnRefresh>> ANNOTATION = new ClassValue<>() {
        @Override
        protected Optional<PreserveOnRefresh> computeValue(Class<?> type) {
            return Optional.ofNullable(type.getAnnotation(PreserveOnRefresh.class));
        }
    };

    private final Environment environment;
    private final ViewHost host;
    private final ViewTree views;
    private boolean remembered;
    private boolean askedWindow;

    /** Whose views they are. */
    private String user = "";

    public PreservedPages(Environment environment, ViewHost host, ViewTree views) {
        this.environment = environment;
        this.host = host;
        this.views = views;
    }

    /** Tells whether another UI of the session has views for a target, in this window or in another. */
    public boolean mayHave(Target target) {
        Windows windows = views.isBlank() ? windows() : null;
        return windows != null && windows.routers.values().stream().anyMatch(other -> other.fits(target));
    }

    /** Asks the browser which window this is, if that decides whether views are taken over. Returns whether to wait. */
    public boolean askWindow(Target target, SerializableRunnable then) {
        if (askedWindow || !mayHave(target) || host.windowName() != null) {
            return false;
        }
        host.askWindowName(() -> {
            askedWindow = true;
            then.run();
        });
        return host.windowName() == null;
    }

    /** Returns the path of the page that this window had before a reload, if that has this user's views for a target, or else null. */
    public @Nullable String preservedPath(Target target, String askingUser) {
        PreservedPages previous = views.isBlank() ? previous() : null;
        return previous == null || !previous.fits(target) || !previous.user.equals(askingUser) ? null : previous.path();
    }

    /** Takes the views over. The gate has let the user in by now. */
    public void claim() {
        PreservedPages previous = requireNonNull(previous());
        previous.forget();
        views.takePageFrom(previous.views);
        host.succeed(previous.environment.ui());
    }

    public boolean isRemembered() {
        return remembered;
    }

    /** Notes whether the page that the router has just shown is to survive a reload. */
    public void remember(Page page, String currentUser) {
        user = currentUser;
        if (page.state().isModal()) {
            return;
        }
        if (annotations(page.state().target()).findAny().isEmpty()
                || page.chain().isEmpty()) {
            forget();
        } else if (!remembered) {
            remembered = true;
            host.askWindowName(this::register);
        }
    }

    public void forget() {
        Windows windows = remembered ? windows() : null;
        remembered = false;
        if (windows != null) {
            windows.routers.values().remove(this);
        }
    }

    private void register() {
        String window = host.windowName();
        if (remembered && window != null) {
            Windows windows = Optional.ofNullable(windows()).orElseGet(Windows::new);
            windows.routers.put(window, this);
            environment.ui().getSession().setAttribute(Windows.class, windows);
        }
    }

    private @Nullable PreservedPages previous() {
        Windows windows = windows();
        String window = windows == null ? null : host.windowName();
        PreservedPages previous = windows == null || window == null ? null : windows.routers.get(window);
        return previous == this ? null : previous;
    }

    private String path() {
        return views.page().state().target().path();
    }

    private boolean fits(Target target) {
        return annotations(target).anyMatch(annotation -> path().equals(target.path()) || annotation.partialMatch());
    }

    private static Stream<PreserveOnRefresh> annotations(Target target) {
        return target.classes().stream().flatMap(type -> ANNOTATION.get(type).stream());
    }

    private @Nullable Windows windows() {
        return environment.isClosed() ? null : environment.ui().getSession().getAttribute(Windows.class);
    }
}
