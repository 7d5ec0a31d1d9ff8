package org.vaadin.addons.typedrouter.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.StateStore;
import org.vaadin.addons.typedrouter.store.internal.SavedView;
import org.vaadin.addons.typedrouter.store.internal.StoredState;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** What the JDBC store must do on any database, for two nodes. */
abstract class StoreContract {

    private static final StateOwner ANN = new StateOwner("north", "user:ann");
    private static final List<String> IDS =
            IntStream.rangeClosed(1, 10_000).mapToObj(Integer::toString).toList();

    /** Returns a database that has the table. */
    abstract DataSource database();

    abstract void restartDatabase() throws Exception;

    private final StateOwner bob = new StateOwner("north", "user:" + UUID.randomUUID());

    private StoredState node() {
        return new StoredState(new JdbcStateStore(database()), Clock.systemUTC());
    }

    private static SavedView view(String name) {
        return SavedView.of("list", name, SearchParams.of("q", name), List.of());
    }

    @Test
    void whatOneNodeSavesOpensOnAnotherAfterARestart() throws Exception {
        String name = "'; drop table typed_router_state; -- <b>\0\uD83D\uDE00 &=%";
        node().add(bob, view(name));
        String token = node().makeToken(bob, IDS);
        restartDatabase();

        assertThat(node().lists(bob).views()).extracting(SavedView::name).containsExactly(name);
        assertThat(node().readToken("north", token)).isEqualTo(IDS);
        assertThat(node().readToken("south", token)).isNull();
        assertThat(node().lists(new StateOwner("south", bob.user())).views()).isEmpty();
        assertThat(node().lists(ANN).views()).isEmpty();
    }

    @Test
    void savesAtOnceLoseNothingAndAgreeOnAToken() throws Exception {
        List<StoredState> nodes = List.of(node(), node());
        nodes.forEach(node -> node.lists(bob));
        CyclicBarrier together = new CyclicBarrier(2);
        List<CompletableFuture<List<String>>> saving = IntStream.range(0, 2)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> IntStream.range(0, 10)
                                .mapToObj(i -> {
                                    assertThatCode(() -> together.await(30, TimeUnit.SECONDS))
                                            .doesNotThrowAnyException();
                                    nodes.get(n).add(bob, view(n + "/" + i));
                                    return nodes.get(n).makeToken(bob, List.of("value " + i));
                                })
                                .toList(),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(saving.get(0).get())
                .doesNotHaveDuplicates()
                .isEqualTo(saving.get(1).get());
        assertThat(node().lists(bob).views()).hasSize(20);
    }

    @Test
    void aWriteNeedsTheTextThatItExpects() {
        StateStore store = new JdbcStateStore(database());
        assertThat(store.replace(bob, "key", "none yet", "a", null)).isFalse();
        assertThat(store.replace(bob, "key", null, "a", null)).isTrue();
        assertThat(store.replace(bob, "key", null, "b", null)).isFalse();
        assertThat(store.replace(bob, "key", "b", "c", null)).isFalse();
        assertThat(store.replace(ANN, "key", "a", "c", null)).isFalse();
        assertThat(store.replace(bob, "key", "a", "d".repeat(1_010_000), null)).isTrue();
        assertThat(store.read(bob, "key").orElseThrow()).hasSize(1_010_000);
    }

    @Test
    void onlyWhatHasExpiredIsCleanedUp() {
        StateStore store = new JdbcStateStore(database());
        Instant later = Instant.now().plusSeconds(3600);
        store.replace(bob, "old", null, "a", later);
        store.replace(bob, "new", null, "b", later.plusSeconds(1));
        store.replace(bob, "kept", null, "c", null);
        store.deleteExpired(later);
        assertThat(Stream.of("old", "new", "kept").flatMap(key -> store.read(bob, key).stream()))
                .containsExactly("b", "c");
    }
}
