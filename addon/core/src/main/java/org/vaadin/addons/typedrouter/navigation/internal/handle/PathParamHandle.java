package org.vaadin.addons.typedrouter.navigation.internal.handle;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.matching.PathEdits;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.view.RouteSource;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.Accessor;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.schema.internal.PathRecord;
import org.vaadin.addons.typedrouter.schema.internal.scalar.Messages;

/** One path value of a destination. Writing it is a navigation. */
final class PathParamHandle<D extends Record & Destination, V extends @Nullable Object> extends BindableParam<V> {

    private static final long serialVersionUID = 1L;

    private final Owner owner;
    private final Class<D> type;
    private final String name;

    /** Whether the navigation that waits is this handle's. */
    private boolean navigating;

    PathParamHandle(Owner owner, Class<D> type, Accessor<D, V> component) {
        this.owner = owner.nearestWith(type);
        this.type = type;
        Mount mount = this.owner.mount();
        route(mount);
        name = record(mount).nameOf(component);
    }

    private Node route(Mount mount) {
        return mount.environment().table().nodeOf(type);
    }

    private PathRecord<D> record(Mount mount) {
        return PathRecord.of(type, mount.environment().app().schemas());
    }

    @Override
    public Owner owner() {
        return owner;
    }

    @Override
    public V get() {
        return read(owner.mount());
    }

    @Override
    public Registration subscribe(SerializableConsumer<? super V> subscriber) {
        return owner.subscribe(this::read, subscriber);
    }

    private V read(Mount mount) {
        SourceValue.noteRead(new RouteSource.Params<>(type), owner, mount);
        return valueIn(
                mount,
                mount.state().target().includes(route(mount))
                        ? record(mount).read(mount.page().values())
                        : null);
    }

    @Override
    public V defaultValue() {
        return valueIn(owner.mount(), null);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // V is the component's own type, made nullable.
    private V valueIn(Mount mount, @Nullable D destination) {
        return (V) record(mount).valueOf(name, destination);
    }

    @Override
    Set<String> keys() {
        return Set.of(name);
    }

    /** A path with a bad value does not match, so none is ever read. */
    @Override
    List<UrlViolation> violations() {
        return List.of();
    }

    @Override
    boolean isOnItsWay() {
        navigating &= Navigations.of(owner.mount()).isUnderWay();
        return navigating;
    }

    @Override
    void write(UnaryOperator<V> updater, StoredOptions options) {
        Mount mount = owner.mount();
        if (!mount.page().isLive()) {
            return;
        }
        Navigations router = Navigations.of(mount);
        V before = read(mount);
        V value = updater.apply(before);
        boolean empty = value == null || value.equals("") || value.equals(Optional.empty());
        boolean shows = mount.state().target().includes(route(mount));
        if ((shows || empty) && Objects.equals(empty ? defaultValue() : value, before)) {
            // The user is back at the page that shows, before the one that they had chosen has loaded.
            if (isOnItsWay()) {
                router.cancel();
            }
            return;
        }
        router.navigate(
                mount, addressOf(mount, empty ? null : value), options.inPlace(), NavigationTrigger.UI_NAVIGATE);
        navigating = true;
    }

    private Address addressOf(Mount mount, @Nullable Object value) {
        PathEdits edits = RouterUrls.of(mount).edits(mount);
        Node route = route(mount);
        if (value == null && !route.fullPattern().isOptional(name)) {
            return edits.above(route);
        }
        Locale locale = mount.environment().locale();
        D destination = record(mount).with(mount.page().values(), name, value, locale);
        try {
            return edits.to(destination);
        } catch (IllegalArgumentException cannotStandInThePath) {
            throw new InvalidSearchException(
                    List.of(new UrlViolation(name, String.valueOf(value), Messages.get("noRoundTrip", locale))),
                    cannotStandInThePath);
        }
    }
}
