package org.vaadin.addons.typedrouter.component.internal.menu;

import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.handle.LinkClicks;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Navigations;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** Where a {@link SideNavItem} leads and whether it is the current one, and how its element is told.
 *
 * @param scope the view that it leads from, if its router is a nested one
 */
public record SideNavLook(
        @Nullable AppUrl url,
        @Nullable String href,
        boolean current,
        boolean preloads,
        @Nullable Mount scope) {

    public static final SideNavLook NO_LINK = new SideNavLook(null, null, false, false, null);

    /**
     * The element compares the address bar with its path as encoded text, and needs its whole query, so it would disagree
     * under a mask or a modal and on other spellings. It has no public way to be told. Should these private names go, its
     * own comparison applies again.
     */
    private static final String OBEY =
            "this.__isCurrent = () => this.hasAttribute('data-active'); this.__updateCurrent?.()";

    private static final String RELEASE = "delete this.__isCurrent; this.__updateCurrent?.()";

    /** Tells the script that the anchor inside is one of the router's links. */
    private static final String OWN_LINK = "data-typed-item";

    /** A nested router's URL is not in the anchor, so the script sends this instead. */
    private static final String LINK_ID = "data-typed-link";

    public static SideNavLook of(Mount mount, AppUrl url, boolean current) {
        RouterUrls router = RouterUrls.of(mount);
        return new SideNavLook(
                url,
                router.href(url),
                current,
                router.preloadsByDefault(url),
                mount.environment().isNested() ? mount : null);
    }

    /** Tells whether the route of one of the destinations shows. */
    public static boolean showsAny(Mount mount, List<Class<? extends Destination>> destinations) {
        RouteTable table = mount.environment().table();
        return destinations.stream().map(table::nodeOf).anyMatch(mount.state().target()::includes);
    }

    /** Keeps an item's element as a function says. */
    public static Registration follow(SideNavItem item, SerializableFunction<Mount, SideNavLook> look) {
        Owner owner = Owner.of(item);
        item.getElement().setAttribute(OWN_LINK, true);
        Registration subscription = owner.follow(look, next -> {
            next.show(item.getElement());
            if (next.scope() != null && next.url() != null) {
                Clicks clicks = new Clicks(next.scope(), next.url());
                owner.setLink(clicks);
                item.getElement().setAttribute(LINK_ID, clicks.id());
            } else {
                item.getElement().removeAttribute(LINK_ID);
            }
        });
        if (!RouterApp.current().settings().preloadOnIntent()) {
            return subscription;
        }
        return Registration.combine(subscription, item.getElement().addEventListener("typed-preload", event -> {
            SideNavLook now = look.apply(owner.mount());
            Mount mount =
                    Objects.requireNonNullElseGet(now.scope(), () -> Routers.outward(owner.mount(), router -> false));
            Optional.ofNullable(now.url()).ifPresent(url -> RouterData.of(mount).preload(mount, url));
        }));
    }

    /** Leaves an item to itself again. */
    public static void release(SideNavItem item) {
        item.getElement()
                .removeAttribute(OWN_LINK)
                .removeAttribute(LINK_ID)
                .removeAttribute("data-active")
                .removeAttribute("data-preload")
                .executeJs(RELEASE);
    }

    private void show(Element element) {
        // Not setPath, which would encode the escapes a second time.
        if (href == null) {
            element.removeAttribute("path");
        } else {
            element.setAttribute("path", href);
        }
        if (preloads) {
            element.setAttribute("data-preload", "intent");
        } else {
            element.removeAttribute("data-preload");
        }
        element.setAttribute("data-active", current).executeJs(OBEY);
    }

    private static final class Clicks implements LinkClicks.Clickable {

        private static final long serialVersionUID = 1L;

        private final String id = LinkClicks.newId();
        private final Mount from;
        private final AppUrl url;

        Clicks(Mount from, AppUrl url) {
            this.from = from;
            this.url = url;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public Mount lastSeenIn() {
            return from;
        }

        @Override
        public void click() {
            Navigations.of(from).navigate(from, Address.of(url), StoredOptions.PUSH, NavigationTrigger.ROUTER_LINK);
        }
    }
}
