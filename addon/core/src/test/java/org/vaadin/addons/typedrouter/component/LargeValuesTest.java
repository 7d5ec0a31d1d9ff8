package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.GridKt._size;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.internal.environment.PageInput;
import org.vaadin.addons.typedrouter.schema.InvalidSearchException;
import org.vaadin.addons.typedrouter.schema.SearchSchema;
import org.vaadin.addons.typedrouter.store.StateOwner;
import org.vaadin.addons.typedrouter.store.internal.StoredState;
import org.vaadin.addons.typedrouter.support.Events;
import org.vaadin.addons.typedrouter.support.Views.Home;
import org.vaadin.addons.typedrouter.url.SearchParams;

class LargeValuesTest extends RememberingApp {

    private String select(int count) {
        list().listing.param(Listing::selected).set(ids(count));
        return history.url().substring("/rows".length());
    }

    @Test
    void aValueIsStoredOnlyPastALimitAndOtherWritesDoNotTouchTheStore() {
        open("/rows");
        store.calls.clear();
        assertThat(select(3)).isEqualTo("?selected=1&selected=2&selected=3");
        assertThat(store.calls).isEmpty();
        assertThat(select(150)).matches("\\?stored-selected=\\w{32}");
        String query = select(10_000);

        reload();
        assertThat(list().grid.getSelectedItems()).hasSize(10_000);
        store.calls.clear();
        list().text.setValue("a");
        assertThat(history.url()).isEqualTo("/rows" + query + "&q=a");
        assertThat(store.calls).isEmpty();
        assertThat(select(1)).isEqualTo("?selected=1&q=a");
    }

    @Test
    void aLinkKeepsATokenAndMakesNone() {
        open("/rows");
        String query = select(300);
        store.calls.clear();
        Link same =
                Link.toSearch("", list().listing, now -> new Listing("a", now.sort(), now.columns(), now.selected()));
        Link other = Link.toSearch("", list().listing, now -> new Listing("", now.sort(), now.columns(), ids(400)));
        list().add(same, other);
        assertThat(same.getHref()).contains("rows" + query + "&q=a");
        assertThat(other.getHref()).isEmpty();
        assertThatThrownBy(() -> new Link("", new Rows().with(Listing::selected, ids(400))))
                .hasMessageContaining("too large for a link");
        assertThat(store.calls).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unknown",
                "expired",
                "other tenant",
                "store down",
                "invalid",
                "unparsable",
                "beside a value",
                "too long",
                "empty"
            })
    void aTokenThatCannotBeReadFailsClosed(String why) {
        String token = new StoredState(store, clock)
                .makeToken(
                        new StateOwner("north", "user:bob"),
                        List.of("1", why.equals("invalid") ? "-2" : why.equals("unparsable") ? "x" : "2"));
        String query = "?q=a&stored-selected=" + token;
        switch (why) {
            case "unknown" -> query = query.replace(token, "0".repeat(32));
            case "empty" -> query = query.replace(token, "");
            case "expired" -> clock.advance(Duration.ofDays(31).toMillis());
            case "other tenant" -> tenant = "south";
            case "store down" -> store.fail();
            case "beside a value" -> query += "&selected=3";
            case "too long" -> query += "&x=" + "y".repeat(1700);
            default -> {}
        }
        open("/rows" + query);
        assertThat(problems()).contains("cannot be read");
        assertThat(_size(list().grid)).isZero();
        assertThatThrownBy(list().listing::get).isInstanceOf(InvalidSearchException.class);
        list().text.setValue("b");
        assertThat(list().text.getErrorMessage()).contains("cannot be read");
        assertThatThrownBy(() -> list().listing.update(now -> now)).isInstanceOf(InvalidSearchException.class);
        assertThat(history.url()).isEqualTo("/rows" + query);
        assertThat(Events.take("find")).isEmpty();

        history.follow("/report"
                + query.replace("y".repeat(1700), "").replace(why.equals("too long") ? token : "none", "gone"));
        assertThat(Events.take("load")).isEmpty();
        assertThat(views()).doesNotContain("Home");
    }

    @Test
    void aPageWithNoGridSaysSoInANotice() {
        open("/?stored-selected=gone");
        List<Listing> told = new ArrayList<>();
        SearchState.of(view(Home.class), Listing.class).subscribe(told::add);
        List<String> notices = new ArrayList<>();
        PageInput real = PageInput.of(UI.getCurrent());
        ComponentUtil.setData(UI.getCurrent(), PageInput.class, (PageInput) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {PageInput.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("show") && arguments[0] == PageInput.Notice.REFRESH) {
                        notices.add((String) arguments[1]);
                    }
                    return method.invoke(real, arguments);
                }));
        history.roundTrip();
        assertThat(told).isEmpty();
        assertThat(notices).last().asString().contains("cannot be read");

        view(Home.class).nav.setSearchParams(SearchParams.empty());
        history.roundTrip();
        assertThat(told).hasSize(1);
        assertThat(notices).last().isNull();
    }

    @Test
    void aWriteThatReplacesSuchATokenIsTaken() {
        open("/rows?q=a&stored-selected=gone");
        list().listing.param(Listing::selected).set(Set.of(4));
        assertThat(history.url()).isEqualTo("/rows?q=a&selected=4");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aLoaderGetsTheValueAndDoesNotRunAgainWithoutIt() {
        open("/rows");
        history.follow("/report" + select(300));
        assertThat(Events.take("load")).containsExactly("load 300");
        view(Home.class).nav.setSearchParams(SearchParams.of("stored-selected", "gone"));
        history.roundTrip();
        assertThat(Events.take("load")).isEmpty();
        assertThat(views()).doesNotContain("Home");
    }

    @Test
    void whatCannotBeStoredIsRefusedWithItsReasonUnlessItStillFits() {
        access.user = null;
        open("/rows");
        assertThatThrownBy(() -> select(300)).hasMessageContaining("Log in");
        assertThat(select(130)).startsWith("?selected=1&");

        access.user = "ann";
        store.fail();
        assertThatThrownBy(() -> select(300)).hasMessageContaining("could not be saved");
        assertThat(list().grid.getSelectedItems()).hasSize(130);
    }

    @Test
    void aSchemaAloneHasNoStore() {
        SearchSchema<Listing> schema = SearchSchema.of(Listing.class);
        assertThat(schema.parse("selected=1").value().selected()).containsExactly(1);
        assertThatThrownBy(() -> schema.parse("Stored-Selected=a")).isInstanceOf(InvalidSearchException.class);
    }
}
