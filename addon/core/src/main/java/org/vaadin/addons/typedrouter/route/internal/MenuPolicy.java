package org.vaadin.addons.typedrouter.route.internal;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.MenuOptions;

/** {@link MenuOptions} as the router reads them. */
public record MenuPolicy(
        @Nullable Supplier<? extends Component> icon, int order, List<Class<? extends Destination>> currentAt)
        implements MenuOptions {

    @Override
    public MenuOptions withOrder(int next) {
        return new MenuPolicy(icon, next, currentAt);
    }

    @Override
    public MenuOptions alsoCurrentAt(Class<? extends Destination> destination) {
        return new MenuPolicy(
                icon,
                order,
                Stream.concat(currentAt.stream(), Stream.of(requireNonNull(destination, "destination")))
                        .toList());
    }
}
