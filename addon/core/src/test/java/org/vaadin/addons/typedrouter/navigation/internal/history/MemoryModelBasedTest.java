package org.vaadin.addons.typedrouter.navigation.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import historymodel.HistoryModel;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;

/** The same on a nested router with memory history, which is detached and attached again in place of a reload. */
class MemoryModelBasedTest extends HashModelBasedTest {

    @Override
    RouterHistory kind() {
        return RouterHistory.memory("/list").withMaxEntries(1_000);
    }

    private static NestedRouter router() {
        return view(Host.class).router;
    }

    @Override
    public void link(String url) {
        Link link = new Link("Link", url);
        top().add(link);
        link.follow();
    }

    @Override
    public void go(int steps) {
        top().nav.navigate(steps);
    }

    @Override
    public void reloadPage() {
        NestedRouter router = router();
        router.removeFromParent();
        history.roundTrip();
        view(Host.class).add(router);
    }

    /** Returns how many entries there are in a direction. */
    private static int reach(int direction) {
        NestedRouter router = router();
        int steps = 0;
        while (steps < 1_000 && router.canGo(direction * steps).get()) {
            steps++;
        }
        assertThat(router.canGo(direction * (steps + 1)).get()).isFalse();
        assertThat(router.canGo(direction * 1_000).get()).isFalse();
        return steps - 1;
    }

    @Override
    public HistoryModel.Observation observe() {
        assertThat(history.entries()).containsExactly(PAGE);
        int entries = reach(-1) + 1 + reach(1);
        return observe(
                router().navigator().url().get().toString(),
                top().nav.url().get().toString(),
                entries);
    }
}
