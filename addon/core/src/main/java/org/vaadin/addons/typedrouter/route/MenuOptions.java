package org.vaadin.addons.typedrouter.route;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.function.Supplier;
import org.vaadin.addons.typedrouter.route.internal.MenuIcons;
import org.vaadin.addons.typedrouter.route.internal.MenuPolicy;

/**
 * How a route shows in the side navigation that {@code SideNavs.fromRoutes()} makes. Immutable. Applications do not implement
 * this interface.
 *
 * <pre>{@code
 * .menu(MenuOptions.icon(VaadinIcon.USERS::create).withOrder(1))
 * }</pre>
 */
public interface MenuOptions {

    /** An item with no icon. */
    static MenuOptions plain() {
        return new MenuPolicy(null, 0, List.of());
    }

    /** An item with an icon, which is made anew for each menu. */
    static MenuOptions icon(Supplier<? extends Component> icon) {
        return new MenuPolicy(requireNonNull(icon, "icon"), 0, List.of());
    }

    /** An item with an icon that is named as in Vaadin's {@code @Menu}: {@code vaadin:users}, or the path of an SVG file. */
    static MenuOptions icon(String name) {
        requireNonNull(name, "name");
        return icon(() -> MenuIcons.named(name));
    }

    /** Sets its place among its siblings, lowest first. The default is 0, and equal ones keep the order of the tree. */
    MenuOptions withOrder(int order);

    /** Makes it the current item also at and below the route of this destination. Call it once for each. */
    MenuOptions alsoCurrentAt(Class<? extends Destination> destination);
}
