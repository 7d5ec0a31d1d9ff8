package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.server.auth.AnnotatedViewAccessChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlStored;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.TestAccess;
import org.vaadin.addons.typedrouter.support.TestClock;
import org.vaadin.addons.typedrouter.support.WatchedStore;

/** An application with one list that uses everything, a store, and users. */
abstract class RememberingApp extends MockApp {

    record Row(int id) implements Serializable {}

    record Listing(
            @UrlKey(value = "q", aliases = "text") @Size(max = 10) @UrlDefault("")
            String text,

            List<String> sort,
            List<String> columns,
            @UrlStored Set<@Positive Integer> selected) {}

    record Rows() implements Destination.WithSearch<Listing> {}

    record Report() implements Destination {}

    record One(int id) implements Destination {}

    static Set<Integer> ids(int count) {
        return IntStream.rangeClosed(1, count).boxed().collect(Collectors.toSet());
    }

    @AnonymousAllowed
    public static class Menu extends Probe.Frame {
        final Link link = new Link("Rows", new Rows());
        final SideNav side = SideNavs.fromRoutes();

        public Menu() {
            add(link, side, new RouteBreadcrumbs());
        }
    }

    @AnonymousAllowed
    public static class Home extends Probe {}

    @AnonymousAllowed
    public static class ListView extends Probe {
        final SearchState<Listing> listing = SearchState.of(this, Listing.class);
        final TextField text = new TextField();
        final Grid<Row> grid = new Grid<>();
        final UrlGrid<Row, Integer, Listing> list;
        final SavedViews views = new SavedViews("rows", listing);

        public ListView() {
            listing.param(Listing::text).bind(text, NavigateOptions.burst());
            Stream.of("a", "b", "c", "secret")
                    .forEach(key -> grid.addColumn(Row::id)
                            .setKey(key)
                            .setResizable(true)
                            .setSortable(!key.equals("c")));
            grid.getColumnByKey("secret").setSortable(false).setVisible(false);
            list = new UrlGrid<>(grid, listing, Row::id, ListView::find, now -> 10_000)
                    .withSort(Listing::sort)
                    .withColumns(Listing::columns)
                    .withSelection(
                            Listing::selected, ids -> ids.stream().map(Row::new).toList())
                    .withWidths("rows");
            add(text, list, views);
        }

        private static List<Row> find(Listing now, Query<Row, Void> query) {
            Events.add("find " + now.text()
                    + query.getSortOrders().stream()
                            .map(order -> order.getSorted() + " " + order.getDirection())
                            .toList());
            return IntStream.range(0, query.getLimit())
                    .mapToObj(i -> new Row(query.getOffset() + i + 1))
                    .toList();
        }
    }

    public static class Count implements RouteLoader.WithSearch<Report, Listing, Integer> {
        @Override
        public Integer load(Report path, Listing listing, LoadContext context) {
            Events.add("load " + listing.selected().size());
            return listing.selected().size();
        }
    }

    final WatchedStore store = new WatchedStore();
    final TestClock clock = new TestClock();
    final TestAccess access = new TestAccess(new AnnotatedViewAccessChecker());
    String tenant = "north";

    @BeforeEach
    void declare() {
        access.user = "ann";
        onEachUi(ui -> ui.addBeforeEnterListener(access));
        configure(settings -> settings.withStore(store)
                .withClock(clock)
                .withOwnerResolver(usual -> new StateOwner(tenant, usual.user())));
        routes(layout(Menu.class)
                .children(
                        index(Home.class),
                        route("rows")
                                .search(Listing.class)
                                .rememberSearch()
                                .title("Rows")
                                .menu()
                                .children(
                                        index(Rows.class, ListView.class),
                                        route(":id", One.class, Home.class).title("One")),
                        route("report", Report.class, Home.class).loader(Count.class)));
    }

    ListView list() {
        history.roundTrip();
        return view(ListView.class);
    }

    String problems() {
        return list().list.getProblems().getElement().getTextRecursively();
    }

    /** Returns where the link, and the menu item with it, lead. */
    String link() {
        history.roundTrip();
        String href = view(Menu.class).link.getElement().getAttribute("href");
        assertThat(view(Menu.class).side.getItems().get(0).getPath()).isEqualTo(href);
        return href;
    }

    void save(String name) {
        _click(list().views.getSaveButton());
        list().views.getNameField().setValue(name);
        _click(_get(Button.class, spec -> spec.withText("Save")));
        history.roundTrip();
    }

    void press(String label) {
        history.roundTrip();
        _click(_get(
                Button.class,
                spec -> spec.withPredicate(
                        button -> button.getAriaLabel().orElse(button.getText()).equals(label))));
        history.roundTrip();
    }

    List<String> savedNames() {
        return _find(list().views, NavLink.class).stream().map(NavLink::getText).toList();
    }
}
