package org.vaadin.addons.typedrouter.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import historymodel.HistoryModel;
import java.util.stream.IntStream;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.component.NestedRouter;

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

    @Override
    public HistoryModel.Observation observe() {
        assertThat(history.entries()).containsExactly(PAGE);
        long entries = IntStream.rangeClosed(-1_000, 1_000)
                .filter(steps -> router().canGo(steps).get())
                .count();
        return observe(
                router().navigator().url().get().toString(),
                top().nav.url().get().toString(),
                (int) entries);
    }
}
