package org.vaadin.addons.typedrouter.navigation.internal.history;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import historymodel.HistoryModel;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.navigation.internal.view.Page;

/** The same on a nested router with hash history. */
class HashModelBasedTest extends ModelBasedTest {

    static final String PAGE = "/host?page=9";

    public static class Host extends Div {
        static RouterHistory kind;

        final NestedRouter router = new NestedRouter(ModelBasedTest::tree, kind);

        public Host() {
            add(router);
        }
    }

    RouterHistory kind() {
        return RouterHistory.hash("/list");
    }

    @Override
    void openList() {
        Host.kind = kind();
        routes(route("host", Host.class));
        open(PAGE);
    }

    @Override
    Page top() {
        return views().contains("PhotoView") ? view(PhotoView.class) : view(Page.class);
    }

    @Override
    public void link(String url) {
        history.follow(PAGE + "#" + url);
    }

    @Override
    public HistoryModel.Observation observe() {
        String url = history.url().replace(PAGE + "#", "");
        return observe(url, top().nav.url().get().toString(), history.entries().size());
    }
}
