package org.vaadin.addons.typedrouter.testkit;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.environment.RouterApp;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.internal.PartlySearched;
import org.vaadin.addons.typedrouter.route.internal.SearchedDestination;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.url.AppUrl;

/**
 * Typed assertions for tests without a browser. Each first waits for loaders and mutations, and fails with an
 * {@link AssertionError}, so it works with any test framework.
 *
 * <pre>{@code
 * MemoryHistory history = MemoryHistory.open("/products?page=2");
 * follow(history, firstProduct);
 * assertAt(history, new Product(42));
 * }</pre>
 *
 * <p>They look at the route that shows: a modal rather than its background, and the real route rather than its mask.
 */
public final class RouterAssertions {

    private RouterAssertions() {}

    /**
     * Asserts that this destination shows, and neither a route below it nor an error or not-found view in its place. The
     * search is compared only as far as the destination was given one with {@code with(...)}.
     */
    public static void assertAt(MemoryHistory history, Destination expected) {
        if (expected instanceof SearchedDestination searched) {
            assertAt(history, searched.destination());
            assertSearch(history, searched.search());
            return;
        }
        if (expected instanceof PartlySearched<?> partly) {
            assertAt(history, partly.bare());
            assertValues(history, partly);
            return;
        }
        Navigator nav = Navigator.of(settledUi(history));
        AppUrl url = nav.url().get();
        String path =
                AppUrl.parse("/" + nav.href(expected).replaceFirst("^\\./", "")).path();
        // The match also knows other spellings of a value, such as 042. A stock view has none.
        boolean matched = nav.matches().get().stream()
                .anyMatch(match ->
                        match.path().equals(url.path()) && match.destination().equals(Optional.of(expected)));
        if (!matched && !nav.publicUrl().get().path().equals(path)) {
            throw new AssertionError(
                    "Expected to be at " + expected + ", which is " + path + ", but the URL is " + url);
        }
        Throwable error = nav.error().orElse(null);
        if (error != null) {
            throw new AssertionError("Expected " + expected + " to show, but it failed with " + error, error);
        }
    }

    private static <S extends Record> void assertValues(MemoryHistory history, PartlySearched<S> expected) {
        S actual = SearchState.of(settledUi(history), expected.searchType()).get();
        assertSearch(
                history,
                expected.applyTo(
                        actual,
                        SearchSchema.of(
                                expected.searchType(), RouterApp.current().schemas())));
    }

    /** Asserts that the URL's search means this record. Keys of other records are ignored. */
    public static void assertSearch(MemoryHistory history, Record expected) {
        Record actual = SearchState.of(settledUi(history), expected.getClass()).get();
        if (!actual.equals(expected)) {
            throw new AssertionError("Expected the search " + expected + ", but " + history.url() + " means " + actual);
        }
    }

    /** Asserts that the URL has no bad value for this search record. */
    public static void assertNoViolations(MemoryHistory history, Class<? extends Record> search) {
        assertViolations(history, search);
    }

    /** Asserts that these keys of a search record, and no others, have bad values in the URL. Their order is ignored. */
    public static void assertViolations(MemoryHistory history, Class<? extends Record> search, String... keys) {
        List<UrlViolation> violations =
                SearchState.of(settledUi(history), search).violations();
        Set<String> actual = violations.stream().map(UrlViolation::key).collect(Collectors.toSet());
        if (!actual.equals(Set.copyOf(List.of(keys)))) {
            throw new AssertionError(
                    "Expected " + (keys.length == 0 ? "no violations" : "violations of " + List.of(keys)) + " in "
                            + history.url() + ", but found " + violations);
        }
    }

    /** Follows a link as a click would, after asserting that a user could click it. */
    public static void follow(MemoryHistory history, Link link) {
        UI ui = settledUi(history);
        String name = "The link \"" + link.getElement().getTextRecursively() + "\"";
        if (!link.isAttached()) {
            throw new AssertionError(name + " is not attached at " + history.url());
        }
        List<Component> upwards = Stream.<Component>iterate(
                        link, Objects::nonNull, step -> step.getParent().orElse(null))
                .toList();
        if (!upwards.stream().allMatch(Component::isVisible)) {
            throw new AssertionError(name + " is hidden at " + history.url());
        }
        if (ui.hasModalComponent() && !upwards.contains(ui.getInternals().getActiveModalComponent())) {
            throw new AssertionError(name + " is behind a modal at " + history.url());
        }
        if (link.getHref().isEmpty()) {
            throw new AssertionError(name + " is disabled or its target is invalid at " + history.url());
        }
        link.follow();
        history.roundTrip();
    }

    private static UI settledUi(MemoryHistory history) {
        history.awaitResults();
        return requireNonNull(UI.getCurrent(), "There is no current UI");
    }
}
