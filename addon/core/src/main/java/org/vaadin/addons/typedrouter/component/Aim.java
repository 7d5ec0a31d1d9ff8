package org.vaadin.addons.typedrouter.component;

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
import org.vaadin.addons.typedrouter.navigation.internal.Addresses;
import org.vaadin.addons.typedrouter.navigation.internal.Mount;
import org.vaadin.addons.typedrouter.navigation.internal.Move;
import org.vaadin.addons.typedrouter.navigation.internal.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.RouterApp;
import org.vaadin.addons.typedrouter.navigation.internal.SearchHandle;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;
import org.vaadin.addons.typedrouter.url.internal.PathText;

/** Where a link leads inside the application, in a form that a UI can hold. */
sealed interface Aim extends Serializable {

    /** Returns the target as seen from a view, or null if it is invalid there. */
    @Nullable
    Resolved resolve(Mount mount, Move move);

    /** Goes to a target that {@link #resolve} has found valid. */
    void follow(Mount mount, Move move);

    static Aim at(Destination destination) {
        Address address = RouterApp.current().table().addressOf(requireNonNull(destination, "destination"));
        return new Navigation((mount, move) -> address);
    }

    static Aim at(String to) {
        Addresses.requireInApp(requireNonNull(to, "to"));
        // A path that is refused from every route should fail here, and not in each round trip.
        AppUrl.parse(RelativePaths.resolve(List.of("/"), "/", to, false).path());
        return new Navigation(
                (mount, move) -> mount.router().addresses.resolve(to, mount.screen(), mount.level(), move.byPath()));
    }

    static Aim atSearch(SerializableFunction<SearchParams, SearchParams> updater) {
        requireNonNull(updater, "updater");
        SerializableFunction<Mount, SearchParams> search =
                mount -> requireNonNull(updater.apply(mount.screen().url().search()), "The updater returned null");
        return new SearchWrite(
                null, search, (mount, move) -> mount.router().writes.writeRaw(mount, search.apply(mount), move));
    }

    static <T extends Record> Aim atSearch(SearchState<T> state, SerializableFunction<T, T> updater) {
        requireNonNull(updater, "updater");
        SearchHandle<T> handle = (SearchHandle<T>) state;
        return new SearchWrite(
                handle.owner(),
                mount -> handle.preview(mount, updater::apply),
                (mount, move) -> handle.write(updater::apply, move));
    }

    /**
     * A target as seen from one URL.
     *
     * @param shown the URL or its mask
     * @param decided the search keys that the link has decided on, even if by leaving them out
     */
    record Resolved(AppUrl from, AppUrl url, AppUrl shown, Set<String> decided) {

        boolean matchesPath(boolean exact) {
            List<String> target = segments(url);
            List<String> current = segments(from);
            if (exact || target.isEmpty()) {
                return current.equals(target);
            }
            return current.size() >= target.size()
                    && current.subList(0, target.size()).equals(target);
        }

        boolean matchesSearch(boolean exact) {
            return Stream.concat(
                            url.search().keys().stream(), (exact ? from.search().keys() : decided).stream())
                    .allMatch(
                            key -> url.search().getAll(key).equals(from.search().getAll(key)));
        }

        int depth() {
            return segments(url).size();
        }

        private static List<String> segments(AppUrl url) {
            return PathText.split(url.path()).stream()
                    .filter(segment -> !segment.isEmpty())
                    .map(PathText::decode)
                    .toList();
        }
    }

    record Navigation(SerializableBiFunction<Mount, Move, Address> address) implements Aim {

        @Override
        public @Nullable Resolved resolve(Mount mount, Move move) {
            Addresses addresses = mount.router().addresses;
            Address target = address.apply(mount, move);
            try {
                AppUrl url = addresses.complete(target, mount.screen(), move);
                AppUrl mask = addresses.mask(mount, move);
                return new Resolved(mount.screen().url(), url, mask == null ? url : mask, target.decided());
            } catch (InvalidSearchException pastALimit) {
                return null;
            }
        }

        @Override
        public void follow(Mount mount, Move move) {
            mount.router().navigate(mount, address.apply(mount, move), move, NavigationTrigger.ROUTER_LINK);
        }
    }

    /** A change to the query of the view that {@code owner} is in or, with none, of the link's own. */
    record SearchWrite(
            @Nullable Owner owner,
            SerializableFunction<Mount, SearchParams> search,
            SerializableBiConsumer<Mount, Move> write)
            implements Aim {

        @Override
        public @Nullable Resolved resolve(Mount linkMount, Move move) {
            Mount mount = owner == null ? linkMount : owner.mount();
            AppUrl from = mount.screen().url();
            // The updater has seen every key, so a retained one that it has removed must not come back.
            Set<String> decided = from.search().keys();
            try {
                Address target = new Address(from.withSearch(search.apply(mount)), decided, true);
                AppUrl url = mount.router().addresses.complete(target, mount.screen(), move);
                return new Resolved(from, url, url, decided);
            } catch (IllegalArgumentException refusedBySchemaOrConstructor) {
                return null;
            }
        }

        @Override
        public void follow(Mount linkMount, Move move) {
            write.accept(linkMount, move);
        }
    }
}
