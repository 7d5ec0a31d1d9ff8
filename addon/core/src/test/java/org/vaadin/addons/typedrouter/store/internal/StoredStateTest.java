package org.vaadin.addons.typedrouter.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.support.TestClock;
import org.vaadin.addons.typedrouter.support.WatchedStore;
import org.vaadin.addons.typedrouter.url.SearchParams;

class StoredStateTest {

    private static final StateOwner ANN = new StateOwner("north", "user:ann");
    private static final StateOwner BOB = new StateOwner("north", "user:bob");
    private static final StateOwner NORTH = new StateOwner("north", "");
    private static final List<String> ITEMS = List.of("1", "a,b", "", "\u00e4\n");

    private final WatchedStore store = new WatchedStore();
    private final TestClock clock = new TestClock();
    private final StoredState state = new StoredState(store, clock);

    private static SavedView view(String name, String... tokens) {
        return SavedView.of("list", name, SearchParams.of("q", name), List.of(tokens));
    }

    private static void assertRefused(Runnable call, String reason) {
        assertThatThrownBy(call::run).isInstanceOf(NotStored.class).hasMessage(reason);
    }

    private void pass(int days) {
        clock.advance(Duration.ofDays(days).toMillis());
        store.real.deleteExpired(clock.instant());
    }

    /** Users' databases hold these, so they must stay readable. */
    @Test
    void format1IsReadAndWritten() {
        String token = "0123456789abcdef0123456789abcdef";
        String lists =
                "v=1&view=id%3D7%26list%3Dstock%26name%3DA%2B%2526%2BB%26query%3Dq%253Da%26default%3D%252Fstock%26token%3D"
                        + token + "&width=list%3Dstock%26column%3Dname%26px%3D120";
        String value = "v=1&expires=4000000000&pin=7\n1,a%2Cb,,%C3%A4%0A";
        store.real.replace(ANN, "lists", null, lists, null);
        store.real.replace(NORTH, token, null, value, null);
        store.real.replace(
                ANN,
                "tokens",
                null,
                "v=1&made=" + token + "+"
                        + Digests.of(value.substring(value.indexOf('\n') + 1)).substring(0, 32) + "+18+4000000000",
                null);

        assertThat(state.lists(ANN))
                .isEqualTo(new SavedLists(
                        List.of(new SavedView("7", "stock", "A & B", "q=a", "/stock", List.of(token))),
                        List.of(new SavedLists.Width("stock", "name", 120))));
        assertThat(state.lists(ANN).format()).isEqualTo(lists);
        assertThat(state.readToken("north", token)).isEqualTo(ITEMS);
        assertThat(TokenValue.parse(value).format().text()).isEqualTo(value);
        assertThat(state.makeToken(ANN, ITEMS)).isEqualTo(token);
    }

    @Test
    void whatALaterReleaseHasWrittenIsNotOverwritten() {
        store.real.replace(ANN, "lists", null, "v=2&other", null);
        assertRefused(() -> state.add(ANN, view("a")), "store.failed");
        assertThat(store.real.read(ANN, "lists")).contains("v=2&other");
    }

    @Test
    void aTokenIsReusedForItsOwnersEqualValueAndOpensOnlyInItsTenant() {
        String token = state.makeToken(ANN, ITEMS);
        assertThat(state.makeToken(ANN, ITEMS)).isEqualTo(token);
        assertThat(List.of(state.makeToken(ANN, List.of("1")), state.makeToken(BOB, ITEMS)))
                .doesNotContain(token);
        assertThat(state.readToken("north", token)).isEqualTo(ITEMS);
        assertThat(state.readToken("south", token)).isNull();

        store.calls.clear();
        assertThat(state.readToken("north", "lists")).isNull();
        assertThat(store.calls).isEmpty();
    }

    @Test
    void aTokenLastsThirtyDaysFromItsLastUse() {
        String token = state.makeToken(ANN, ITEMS);
        for (int i = 0; i < 3; i++) {
            pass(30);
            assertThat(state.readToken("north", token)).isEqualTo(ITEMS);
        }
        clock.advance(Duration.ofDays(31).toMillis());
        assertThat(state.readToken("north", token)).isNull();
        assertThat(store.cleanUpAt(clock.instant())).succeedsWithin(Duration.ofSeconds(30));
        assertThat(store.real.read(NORTH, token)).isEmpty();
    }

    @Test
    void andAsLongAsAnyonesViewNamesIt() {
        String token = state.makeToken(ANN, ITEMS);
        SavedView anns = view("a", token);
        SavedView bobs = view("b", token);
        state.add(ANN, anns);
        state.add(BOB, bobs);
        assertRefused(() -> state.add(BOB, view("B", token)), "views.nameTaken");
        state.delete(ANN, anns);
        state.delete(ANN, bobs);
        pass(400);
        assertThat(state.readToken("north", token)).isEqualTo(ITEMS);

        state.delete(BOB, bobs);
        pass(31);
        assertThat(state.readToken("north", token)).isNull();
        assertRefused(() -> state.add(BOB, bobs), "views.tokenGone");
    }

    @Test
    void anOwnersShareIsBoundedAndComesBackAsTokensExpire() {
        String large = "x".repeat(TokenStore.MAX_LENGTH - 2);
        assertRefused(() -> state.makeToken(ANN, List.of(large + "123")), "token.tooLarge");
        String first = state.makeToken(ANN, List.of("first"));
        IntStream.range(0, 30).forEach(i -> state.makeToken(ANN, List.of("small " + i)));
        IntStream.range(10, 73).forEach(i -> state.makeToken(ANN, List.of(large + i)));
        assertRefused(() -> state.makeToken(ANN, List.of(large + "ab")), "token.tooMany");
        assertThat(state.readToken("north", first)).hasSize(1);
        assertThat(state.makeToken(BOB, ITEMS)).hasSize(32);
        pass(31);
        assertThat(state.makeToken(ANN, List.of(large + "ab"))).hasSize(32);

        IntStream.range(0, SavedLists.MAX_VIEWS).forEach(i -> state.add(ANN, view("view " + i)));
        assertRefused(() -> state.add(ANN, view("more")), "views.tooMany");
    }

    @Test
    void aStrangerStoresNothing() {
        assertRefused(() -> state.makeToken(NORTH, ITEMS), "token.logIn");
        assertRefused(() -> state.add(NORTH, view("a")), "views.logIn");
        assertRefused(() -> state.change(NORTH, lists -> lists), "views.logIn");
        assertThat(state.lists(NORTH).views()).isEmpty();
        assertThat(store.calls).isEmpty();
    }

    @Test
    void aSaveThatCrossesAnotherLosesNeither() {
        store.before = () -> {
            if (store.calls.contains("write lists")) {
                store.before = () -> {};
                new StoredState(store.real, clock).add(ANN, view("other"));
            }
        };
        assertThat(state.add(ANN, view("own")).views())
                .extracting(SavedView::name)
                .containsExactly("other", "own");
    }

    @Test
    void aStoreThatHangsIsGivenUpAndThenLeftAloneForAWhile() {
        CompletableFuture<Void> release = new CompletableFuture<>();
        store.before = release::join;
        assertRefused(() -> state.lists(ANN), "store.failed");
        assertRefused(() -> state.lists(BOB), "store.failed");
        assertThat(store.calls).hasSize(1);

        release.complete(null);
        clock.advance(Duration.ofSeconds(10).toMillis());
        assertThat(state.lists(BOB).views()).isEmpty();
    }
}
