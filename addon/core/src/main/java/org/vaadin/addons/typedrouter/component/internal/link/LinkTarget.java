package org.vaadin.addons.typedrouter.component.internal.link;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.router.NavigationTrigger;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.match.internal.RelativePaths;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Navigations;
import org.vaadin.addons.typedrouter.navigation.internal.handle.NestedRouters;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterUrls;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Routers;
import org.vaadin.addons.typedrouter.navigation.internal.handle.SearchHandle;
import org.vaadin.addons.typedrouter.navigation.internal.matching.TargetResolver;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.StoredOptions;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.DestinationValues;
import org.vaadin.addons.typedrouter.route.internal.RouteTable;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Where a link leads inside the application, in a form that a UI can hold. */
public sealed interface LinkTarget extends Serializable {

    /** Returns the target as seen from a view, or null if it is invalid there. */
    @Nullable
    Resolved resolve(Mount mount, StoredOptions options);

    /** Goes to a target that {@link #resolve} has found valid. */
    void follow(Mount mount, StoredOptions options);

    /** Returns the view to give to the other methods: the link's own, or one further out if only that router has the target. */
    default Mount scope(Mount mount) {
        return mount;
    }

    /** Tells whether where it leads depends on the current search, apart from the keys that routes retain. */
    default boolean followsSearch() {
        return true;
    }

    static LinkTarget at(Destination destination) {
        RouteTable table = NestedRouters.tableOf(DestinationValues.typeOf(requireNonNull(destination, "destination")));
        Address address = table.addressOf(destination);
        if (table == RouterApp.current().table()) {
            return new Navigation((mount, options) -> address, false, Destination.class);
        }
        // Which router it belongs to is known only once it is in a view.
        DestinationValues values = DestinationValues.of(destination, table.settings());
        return new Navigation((mount, options) -> mount.environment().table().addressOf(values), false, values.type());
    }

    static LinkTarget at(String to) {
        UrlResolver.requireInApp(requireNonNull(to, "to"));
        // A path that is refused from every route should fail here, and not in each round trip.
        AppUrl.parse(RelativePaths.resolve(List.of("/"), "/", to, false).path());
        return new Navigation(
                (mount, options) -> RouterUrls.of(mount).resolve(to, mount, options.byPath()),
                to.startsWith("#"),
                null);
    }

    static LinkTarget atSearch(SerializableFunction<SearchParams, SearchParams> updater) {
        requireNonNull(updater, "updater");
        SerializableFunction<Mount, SearchParams> search =
                mount -> requireNonNull(updater.apply(mount.state().url().search()), "The updater returned null");
        return new SearchWrite(
                null,
                search,
                (mount, options) -> Navigations.of(mount).writeRaw(mount.page(), search.apply(mount), options));
    }

    static <T extends Record> LinkTarget atSearch(SearchState<T> state, SerializableFunction<T, T> updater) {
        requireNonNull(updater, "updater");
        SearchHandle<T> handle = (SearchHandle<T>) state;
        return new SearchWrite(
                handle.owner(),
                mount -> handle.preview(mount, updater::apply),
                (mount, options) -> handle.write(updater::apply, options));
    }

    /**
     * A target as seen from one URL.
     *
     * @param shown the URL or its mask
     * @param decided the search keys that the link has decided on, even if by leaving them out
     */
    record Resolved(AppUrl from, AppUrl url, AppUrl shown, Set<String> decided) {

        public boolean matchesPath(boolean exact) {
            String target = TargetResolver.canonical(url.path());
            String current = TargetResolver.canonical(from.path());
            return current.equals(target)
                    || (!exact && current.startsWith(target) && current.charAt(target.length()) == '/');
        }

        public boolean matchesSearch(boolean exact) {
            return Stream.concat(
                            url.search().keys().stream(), (exact ? from.search().keys() : decided).stream())
                    .allMatch(
                            key -> url.search().getAll(key).equals(from.search().getAll(key)));
        }

        public int depth() {
            return (int) PathText.split(url.path()).stream()
                    .filter(segment -> !segment.isEmpty())
                    .count();
        }
    }

    /**
     * A way to another location.
     *
     * @param destination the record that its router must have, {@link Destination} itself for the page's router, or null for the nearest */
    record Navigation(
            SerializableBiFunction<Mount, StoredOptions, Address> address,
            boolean followsSearch,
            @Nullable Class<?> destination)
            implements LinkTarget {

        @Override
        public Mount scope(Mount mount) {
            Class<?> wanted = destination;
            if (wanted == null) {
                return mount;
            }
            Mount scope = Routers.outward(mount, router -> router.table().has(wanted));
            if (scope.environment().isHostPage()) {
                throw Routers.hasNoRoutes();
            }
            return scope;
        }

        @Override
        public @Nullable Resolved resolve(Mount mount, StoredOptions options) {
            RouterUrls addresses = RouterUrls.of(mount);
            Address target = addressFrom(mount, options);
            try {
                AppUrl url = addresses.complete(target, mount, options);
                AppUrl mask = addresses.mask(mount, options);
                return new Resolved(mount.state().url(), url, mask == null ? url : mask, target.decided());
            } catch (InvalidSearchException pastALimit) {
                return null;
            }
        }

        @Override
        public void follow(Mount mount, StoredOptions options) {
            Navigations.of(mount).navigate(mount, addressFrom(mount, options), options, NavigationTrigger.ROUTER_LINK);
        }

        private Address addressFrom(Mount mount, StoredOptions options) {
            Address named = address.apply(mount, options);
            return followsSearch ? named : RouterUrls.of(mount).recalling(named);
        }
    }

    /** A change to the query of the view that {@code owner} is in or, with none, of the link's own. */
    record SearchWrite(
            @Nullable Owner owner,
            SerializableFunction<Mount, SearchParams> search,
            SerializableBiConsumer<Mount, StoredOptions> write)
            implements LinkTarget {

        @Override
        public Mount scope(Mount mount) {
            return owner == null ? mount : owner.mount();
        }

        @Override
        public @Nullable Resolved resolve(Mount linkMount, StoredOptions options) {
            Mount mount = owner == null ? linkMount : owner.mount();
            AppUrl from = mount.state().url();
            // The updater has seen every key, so a retained one that it has removed must not come back.
            Set<String> decided = from.search().keys();
            try {
                Address target = new Address(from.withSearch(search.apply(mount)), decided, true);
                AppUrl url = RouterUrls.of(mount).complete(target, mount, options);
                return new Resolved(from, url, url, decided);
            } catch (IllegalArgumentException refusedBySchemaOrConstructor) {
                return null;
            }
        }

        @Override
        public void follow(Mount linkMount, StoredOptions options) {
            write.accept(linkMount, options);
        }
    }
}
