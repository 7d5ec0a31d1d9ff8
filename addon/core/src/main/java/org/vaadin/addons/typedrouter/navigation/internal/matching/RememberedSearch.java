package org.vaadin.addons.typedrouter.navigation.internal.matching;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.environment.LastSearches;
import org.vaadin.addons.typedrouter.navigation.internal.environment.UserState;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.route.internal.Address;
import org.vaadin.addons.typedrouter.route.internal.Matched;
import org.vaadin.addons.typedrouter.route.internal.Node;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.internal.SchemaAccess;
import org.vaadin.addons.typedrouter.store.internal.Digests;
import org.vaadin.addons.typedrouter.store.internal.SavedView;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The search of a route that has {@code rememberSearch()}, at one path and for one owner. */
public final class RememberedSearch {

    private final Environment environment;
    private final Node route;
    private final LastSearches.Place place;

    private RememberedSearch(Environment environment, Node route, Matched matched) {
        this.environment = environment;
        this.route = route;
        place = new LastSearches.Place(
                UserState.of(environment.ui()).owner(),
                matched.cleanPathAt(route.level(), environment.table()),
                route.ownRecords().get(0).getName());
    }

    /**
     * Returns the remembered searches of the routes that a target shows. An outer route counts only if it retains its search records, since
     * the URL of a child route does not have its search otherwise.
     */
    public static List<RememberedSearch> shownBy(Environment environment, Target target) {
        Matched matched = target.matched();
        if (matched == null || matched.failure() != null || environment.isClosed()) {
            return List.of();
        }
        return matched.chain().stream()
                .filter(Node::remembersSearch)
                .filter(route -> isAt(route, matched) || route.retainedRecords().containsAll(route.ownRecords()))
                .map(route -> new RememberedSearch(environment, route, matched))
                .toList();
    }

    private static boolean isAt(Node route, Matched matched) {
        return route.patternText().equals(matched.last().patternText());
    }

    private static Optional<RememberedSearch> at(Environment environment, Target target) {
        return shownBy(environment, target).stream()
                .filter(each -> isAt(each.route, requireNonNull(target.matched())))
                .reduce((outer, inner) -> inner);
    }

    /** Returns where a link leads that names no search: to the last one, or else to the default view. */
    public static Address recall(Environment environment, Address link, TargetResolver targets) {
        Target target = link.hasSearch() || !environment.table().remembersSearches()
                ? null
                : targets.resolve(link.url().path(), false);
        return target == null
                ? link
                : at(environment, target)
                        .flatMap(remembered -> remembered.recall(link))
                        .orElse(link);
    }

    private Optional<Address> recall(Address link) {
        Set<String> keys = schemas().flatMap(schema -> schema.keys().stream()).collect(Collectors.toUnmodifiableSet());
        return Optional.ofNullable(last())
                .filter(LastSearches.Seen::chosen)
                .map(LastSearches.Seen::search)
                .or(this::defaultView)
                .map(search -> new Address(link.url().withSearch(search), keys, true));
    }

    /** A page can have several lists, each with a default of its own. */
    private Optional<SearchParams> defaultView() {
        return UserState.of(environment.ui()).lists().views().stream()
                .filter(view -> view.defaultAt().equals(route.patternText()))
                .map(SavedView::query)
                .reduce((one, other) -> one + "&" + other)
                .map(SearchParams::parse);
    }

    /** Tells whether a page is a list as the user has last seen it. */
    public static boolean isReturnTo(Environment environment, RouteState state) {
        RememberedSearch remembered = environment.table().remembersSearches()
                ? at(environment, state.target()).orElse(null)
                : null;
        LastSearches.Seen last = remembered == null ? null : remembered.last();
        return remembered != null && last != null && last.search().equals(remembered.partOf(state.url()));
    }

    public Node route() {
        return route;
    }

    /** Returns a name for the list with the search of a URL, which tells the browser nothing of either. */
    public String nameAt(AppUrl url) {
        return Digests.of(place + "?" + partOf(url)).substring(0, 12);
    }

    public void note(AppUrl url) {
        LastSearches.of(environment.ui().getSession()).note(place, partOf(url));
    }

    private LastSearches.@Nullable Seen last() {
        return LastSearches.of(environment.ui().getSession()).at(place);
    }

    private SearchParams partOf(AppUrl url) {
        return SearchParams.of(url.search().pairs().stream()
                .filter(pair -> schemas().anyMatch(schema -> SchemaAccess.keyOf(schema, pair) != null))
                .toList());
    }

    private Stream<SearchSchema<?>> schemas() {
        return route.ownRecords().stream()
                .map(type -> SearchSchema.of(type, environment.app().schemas()));
    }
}
