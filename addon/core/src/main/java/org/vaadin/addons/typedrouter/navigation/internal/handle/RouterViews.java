package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.KeptViews;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.view.KeptViewStore;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewCalls;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** What handles and components ask of their router about its views. */
public final class RouterViews implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final ViewTree views;
    private final ViewCalls calls;
    private final KeptViewStore kept;
    private final SerializableRunnable wake;

    public RouterViews(
            Environment environment, ViewTree views, ViewCalls calls, KeptViewStore kept, SerializableRunnable wake) {
        this.environment = environment;
        this.views = views;
        this.calls = calls;
        this.kept = kept;
        this.wake = wake;
    }

    public static RouterViews of(Mount mount) {
        return in(mount.environment().host());
    }

    public static RouterViews in(Component host) {
        return Routers.find(host, RouterViews.class);
    }

    /**
     * Returns the views of a router, and wakes that router. From then on a page's router follows what Flow shows, and a nested one shows a
     * page.
     */
    public static RouterViews woken(Component host) {
        RouterViews router = in(host);
        router.environment.checkLock();
        router.wake.run();
        return router;
    }

    /** Returns the view whose code a router of the UI is running, or null. */
    public static @Nullable Mount acting(UI ui) {
        RouterViews router = ComponentUtil.getData(ui, RouterViews.class);
        return router == null ? null : router.calls.running();
    }

    /** Returns the state of the UI's page or modal, if it is a typed one and shows a view of this class. Otherwise it returns null. */
    public static @Nullable RouteState typedPageWith(Class<?> view, UI ui) {
        RouterViews router = ComponentUtil.getData(ui, RouterViews.class);
        for (Page page : router == null ? List.<Page>of() : router.views.showing()) {
            if (!page.state().target().isStock()
                    && page.mounts().stream().anyMatch(mount -> mount.type().isAssignableFrom(view))) {
                return page.state();
            }
        }
        return null;
    }

    /** Finds the view that is making a component: the one being built, or the one whose code is running. */
    Mount maker(Component component) {
        Mount acting = calls.running();
        if (acting != null) {
            if (!acting.hasInstance() && acting.type().isInstance(component)) {
                acting.bind(component);
            }
            return acting;
        }
        for (Mount mount : views.mounts()) {
            if (!mount.hasInstance() && mount.type().isInstance(component)) {
                mount.bind(component);
                return mount;
            }
        }
        List<Mount> showing = Routers.hosts(environment.ui())
                .flatMap(host -> in(host).mounts().stream())
                .toList();
        return showing.size() < 2 ? innermost() : Owner.onTheStack(showing).orElseGet(this::innermost);
    }

    /** Returns the views that are being built or else showing. */
    List<Mount> mounts() {
        return views.mounts();
    }

    Mount innermost() {
        return views.innermost();
    }

    /**
     * Returns a number that changes whenever views get their mounts after they were attached, so that a component knows when to look up its
     * view again. Returns -1 while a page is being built.
     */
    int generation() {
        return views.incoming() == null ? views.adoptions() : -1;
    }

    /** See {@link ViewCalls#isUpdating()}. */
    boolean isUpdating() {
        return calls.isUpdating();
    }

    /** Tells whether nothing has been shown yet. */
    public boolean isBlank() {
        return views.isBlank();
    }

    /** Returns the page that the address bar is about. */
    public Page top() {
        return views.top();
    }

    /** Returns the page under the modal, or else the one that shows. */
    public Page page() {
        return views.page();
    }

    /** Returns the outermost view of the modal, or none. */
    public List<Component> modalRoot() {
        return views.modalRoot();
    }

    public KeptViews kept() {
        return kept;
    }

    /** An outlet has been made, perhaps for the page that is being built. */
    public void noteOutlet(Component outlet) {
        Optional.ofNullable(views.incoming()).ifPresent(page -> page.noteOutlet(outlet));
    }

    /** Has subscriptions looked at before the response. */
    public void changed() {
        environment.roundTrip().changed();
    }
}
