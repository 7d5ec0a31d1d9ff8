package org.vaadin.addons.typedrouter.navigation.internal.history;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import historymodel.HistoryModel;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.support.Views.Shell;

/** Runs {@link HistoryModel} for 8,000 steps with no browser. */
class ModelBasedTest extends MockApp implements HistoryModel.Subject {

    record Paging(@UrlDefault("1") int page) {}

    public abstract static class Page extends Probe {
        final SearchParam<Integer> page = SearchState.of(this, Paging.class).param(Paging::page);
        int heard;

        protected Page() {
            page.subscribe(value -> heard = value);
        }
    }

    public static class ListView extends Page {}

    public static class KeptView extends Page {}

    public static class PhotoView extends Page {}

    public static class HomeView extends Page {}

    public static class FormView extends Page {
        boolean changed;
        BlockedNavigation question;

        public FormView() {
            nav.block(attempt -> changed && attempt.leavesView(), blocked -> question = blocked);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void theRouterAgreesWithTheModel(long seed) {
        openList();
        new HistoryModel(this, seed).run(1000);
    }

    static RouteTree tree() {
        return RouteTree.of(layout(Shell.class)
                .children(
                        index(Home.class, HomeView.class),
                        route("list", ListView.class),
                        route("kept", KeptView.class).keepAlive(),
                        route("form", FormView.class),
                        route("photos/1", PhotoView.class).modal(new Home()),
                        redirect("moved", "/list")));
    }

    void openList() {
        trees(ModelBasedTest::tree);
        open("/list");
    }

    Page top() {
        return (Page) UI.getCurrent().getCurrentView();
    }

    @Override
    public void write(int page, boolean push) {
        top().page.set(page, push ? NavigateOptions.push() : NavigateOptions.replace());
    }

    @Override
    public void navigate(String url, boolean push) {
        top().nav.navigate(url, push ? NavigateOptions.push() : NavigateOptions.replace());
    }

    @Override
    public void link(String url) {
        history.follow(url);
    }

    @Override
    public void go(int steps) {
        history.go(steps);
    }

    @Override
    public void reloadPage() {
        reload();
    }

    @Override
    public void changeForm() {
        view(FormView.class).changed = true;
    }

    @Override
    public void answer(boolean leave) {
        BlockedNavigation question = view(FormView.class).question;
        if (leave) {
            question.proceed();
        } else {
            question.stay();
        }
    }

    @Override
    public HistoryModel.Observation observe() {
        return observe(
                history.url(),
                "/" + UI.getCurrent().getActiveViewLocation().getPathWithQueryParameters(),
                history.entries().size());
    }

    HistoryModel.Observation observe(String url, String routed, int entries) {
        List<String> shown = views().stream()
                .skip(1)
                .map(name -> name.replace("View", "").toLowerCase(Locale.ROOT))
                .toList();
        return new HistoryModel.Observation(url, routed, top().heard, shown, entries);
    }
}
