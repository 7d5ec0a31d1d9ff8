package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.Views;

class PathParamTest extends ListApp {

    private void write(Long id) {
        master.open.set(id);
        history.roundTrip();
    }

    private Select<Long> boundSelect() {
        Select<Long> select = new Select<>();
        select.setItems(1L, 2L, 3L);
        master.open.bind(select);
        return show(select);
    }

    @Test
    void itIsNullWhileItsRouteDoesNotShowAndSubscribersHearEachChange() {
        openList("/people");
        List<Long> heard = new ArrayList<>();
        master.open.subscribe(heard::add);

        for (String url :
                List.of("/people/1", "/people/1/notes", "/people/new", "/people/2", "/people/abc", "/elsewhere")) {
            history.follow(url);
        }

        assertThat(heard).containsExactly(null, 1L, null, 2L, null);
    }

    @ParameterizedTest
    @CsvSource({
        "/people?q=a&other=1, 2, /people/2?q=a&other=1",
        "/people/new?q=a, 2, /people/2?q=a",
        "/people/abc, 2, /people/2",
        "/people/1/notes?q=a#top, 2, /people/2/notes?q=a",
        "/people/1/orders/7, 2, /people/2",
        "/people/1/notes?q=a, , /people?q=a"
    })
    void aWriteKeepsTheQueryAndTheChildrenThatStillMakeSense(String from, Long id, String to) {
        openList(from);

        write(id);

        assertThat(history.entries()).containsExactly(from, to);
        assertThat(view(Master.class)).isSameAs(master);
    }

    @ParameterizedTest
    @CsvSource({"/people/1, 1", "/people, ", "/people/new, "})
    void aWriteThatChangesNothingDoesNothing(String url, Long id) {
        openList(url);
        Events.clear();

        write(id);

        assertThat(history.entries()).containsExactly(url);
        assertThat(Events.take("enter")).isEmpty();
    }

    @Test
    void aValueThatBreaksAConstraintIsRefused() {
        openList("/people/1");

        assertThatThrownBy(() -> write(-1L))
                .isInstanceOf(InvalidSearchException.class)
                .hasMessageContaining("id");
        assertThat(history.entries()).containsExactly("/people/1");
    }

    @Test
    void aDestinationWithNoRouteIsRefusedAtOnce() {
        openList("/people");

        assertThatThrownBy(() -> master.nav.param(Views.Item.class, Views.Item::id))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Item");
    }

    @Test
    void aFieldAndThePathFollowEachOther() {
        openList("/people/1");
        Select<Long> select = boundSelect();
        assertThat(select.getValue()).isEqualTo(1);

        _setValue(select, 2L);
        assertThat(history.url()).isEqualTo("/people/2");
        history.back();
        assertThat(select.getValue()).isEqualTo(1);
        _setValue(select, null);
        assertThat(history.entries()).containsExactly("/people/1", "/people");
    }

    @Test
    void aFieldShowsWhereAGuardHasSentTheUser() {
        openList("/people/1", route -> route.guard(NotThree.class));
        Select<Long> select = boundSelect();

        _setValue(select, 3L);

        assertThat(history.url()).isEqualTo("/people/1");
        assertThat(select.getValue()).isEqualTo(1);
    }

    @Test
    void aFieldGoesBackWhileABlockerAsksAndOnWhenItLetsGo() {
        openList("/people/1");
        Select<Long> select = boundSelect();
        List<BlockedNavigation> asked = new ArrayList<>();
        view(Views.Inner.class).nav.block(attempt -> attempt.leavesView(), asked::add);

        _setValue(select, 2L);
        history.roundTrip();
        assertThat(select.getValue()).isEqualTo(1);

        asked.get(0).proceed();
        assertThat(history.url()).isEqualTo("/people/2");
        assertThat(select.getValue()).isEqualTo(2);
    }

    @Test
    void aFieldKeepsTheChoiceWhileItsPageLoadsAndChoosingTheOldOneCancels() {
        openList("/people", route -> route.loader(PersonLoader.class, LoaderOptions.deferred()));
        Select<Long> select = boundSelect();
        _setValue(select, 1L);
        executor.runAll();
        assertThat(history.url()).isEqualTo("/people/1");

        _setValue(select, 2L);
        history.roundTrip();
        assertThat(select.getValue()).isEqualTo(2);
        _setValue(select, 1L);
        executor.runAll();

        assertThat(history.entries()).containsExactly("/people", "/people/1");
        assertThat(select.getValue()).isEqualTo(1);
    }

    @Test
    void aWriteOfAViewThatHasLeftIsDropped() {
        openList("/people/1");
        history.follow("/elsewhere");

        write(2L);

        assertThat(history.url()).isEqualTo("/elsewhere");
    }

    record Doc(String team, Optional<String> lang) implements Destination {}

    @Test
    void otherValuesStayAnOptionalOneCanGoAndTextStaysText() {
        routes(route("docs/:team/:lang?", Doc.class, Views.One.class));
        open("/docs/a/fi");
        Navigator nav = view(Views.One.class).nav;
        UrlParam<String> team = nav.param(Doc.class, Doc::team);
        UrlParam<Optional<String>> lang = nav.param(Doc.class, Doc::lang);

        team.set("b c?#");
        assertThat(history.url()).isEqualTo("/docs/b%20c%3F%23/fi");
        assertThat(team.get()).isEqualTo("b c?#");
        lang.set(Optional.empty());
        assertThat(history.url()).isEqualTo("/docs/b%20c%3F%23");
        assertThatThrownBy(() -> team.set("..")).isInstanceOf(InvalidSearchException.class);
    }

    @Test
    void tabsAndThePathFollowEachOther() {
        openList("/people/2");
        Tabs tabs = new Tabs(new Tab(), new Tab());
        TabBindings.bind(tabs, master.open, Map.of(1L, tabs.getTabAt(0), 2L, tabs.getTabAt(1)));
        assertThat(show(tabs).getSelectedIndex()).isEqualTo(1);

        tabs.setSelectedIndex(0);
        assertThat(history.url()).isEqualTo("/people/1");
        history.follow("/people");
        assertThat(tabs.getSelectedTab()).isNull();
    }
}
