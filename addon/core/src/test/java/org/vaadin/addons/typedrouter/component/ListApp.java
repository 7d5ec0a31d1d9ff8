package org.vaadin.addons.typedrouter.component;

import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.router.NotFoundException;
import jakarta.validation.constraints.Positive;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.support.ManualExecutor;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** A list that stays beside the record that is open, with entities that have no {@code equals}. */
abstract class ListApp extends MockApp {

    static final Map<Long, String> names = new ConcurrentSkipListMap<>();

    static final class Person implements Serializable {
        final long id;
        final String name;

        Person(long id, String name) {
            this.id = id;
            this.name = name;
        }

        long id() {
            return id;
        }
    }

    record People() implements Destination {}

    record Open(@Positive long id) implements Destination {}

    record Order(long id, int order) implements Destination {}

    record Filter(@UrlKey("q") @UrlDefault("") String text, Long boss, Set<Long> team) {}

    public static class PersonLoader implements RouteLoader<Open, Person> {
        @Override
        public Person load(Open open, LoadContext context) {
            return find(open.id()).orElseThrow(NotFoundException::new);
        }
    }

    public static class NotThree implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            if (context.params(Open.class).id() == 3) {
                throw Redirect.to(new Open(1));
            }
        }
    }

    public static class Master extends Probe.Frame {
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);
        final UrlParam<Long> open = nav.param(Open.class, Open::id);
    }

    final ManualExecutor executor = new ManualExecutor();
    Master master;

    @BeforeEach
    void fillTheDatabase() {
        names.clear();
        names.putAll(Map.of(1L, "Ann", 2L, "Bob", 3L, "Cy"));
    }

    static Optional<Person> find(long id) {
        return Optional.ofNullable(names.get(id)).map(name -> new Person(id, name));
    }

    static List<Person> findAll(Collection<Long> ids) {
        return ids.stream().flatMap(id -> find(id).stream()).toList();
    }

    static Stream<Person> page(Query<Person, ?> query) {
        return findAll(names.keySet()).stream().skip(query.getOffset()).limit(query.getLimit());
    }

    void openList(String url) {
        openList(url, UnaryOperator.identity());
    }

    void openList(String url, UnaryOperator<RouteNode> detail) {
        configure(settings -> settings.withExecutor(executor));
        routes(layout(Shell.class)
                .notFoundView(Missing.class)
                .children(
                        route("elsewhere", Three.class),
                        route("people", People.class, Master.class)
                                .retain(Filter.class)
                                .children(
                                        route("new", One.class),
                                        detail.apply(route(":id", Open.class, Inner.class)
                                                .children(
                                                        route("notes", Two.class),
                                                        route("orders/:order", Order.class, Three.class))),
                                        route("*", Missing.class))));
        open(url);
        master = view(Master.class);
    }

    <C extends Component> C show(C component) {
        master.add(component);
        history.roundTrip();
        return component;
    }
}
