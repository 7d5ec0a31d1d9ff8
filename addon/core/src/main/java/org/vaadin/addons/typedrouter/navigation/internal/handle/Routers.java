package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.DestinationValues;

/** Finds the routers around a view. Each keeps what its handles need on its host, the component that it shows its pages in. */
public final class Routers {

    private Routers() {}

    /** Returns the view that a router stands in, or null if it is the page's own. */
    public static @Nullable Mount outer(Environment router) {
        return router.isNested()
                ? Owner.of(router.host().getParent().orElseThrow()).mount()
                : null;
    }

    /** Goes from a view out to that of the first router which meets a condition, or else to the page's. */
    public static Mount outward(Mount from, Predicate<Environment> wanted) {
        Mount mount = from;
        while (mount.environment().isNested() && !wanted.test(mount.environment())) {
            mount = requireNonNull(outer(mount.environment()));
        }
        return mount;
    }

    /** Goes from a view out to that of the nearest router which has a destination. */
    public static Mount having(Destination destination, Mount from) {
        Class<?> type = DestinationValues.typeOf(requireNonNull(destination, "destination"));
        return outward(from, router -> router.table().has(type));
    }

    /** Returns the hosts of the page's router, and then of the nested ones that are attached. */
    static Stream<Component> hosts(UI ui) {
        return Stream.concat(
                Stream.of(ui),
                NestedRouters.of(ui).stream().map(nested -> nested.environment().host()));
    }

    static <T> T find(Component host, Class<T> type) {
        T found = ComponentUtil.getData(host, type);
        if (found == null) {
            throw notSetUp();
        }
        return found;
    }

    public static IllegalStateException notSetUp() {
        return new IllegalStateException(
                "Typed Router has not been set up for this UI. In a test, make the UI through a"
                        + " VaadinService that runs its UI init listeners, as Karibu and Vaadin's browserless tests do.");
    }

    public static IllegalStateException hasNoRoutes() {
        return new IllegalStateException(
                "The page that an exported web component is embedded in has no routes of this application."
                        + " Put the component's views in a NestedRouter, or use Link.external.");
    }
}
