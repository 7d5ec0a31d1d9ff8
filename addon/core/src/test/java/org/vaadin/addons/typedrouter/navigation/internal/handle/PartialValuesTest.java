package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.typedrouter.component.Link;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.schema.DeclarationException;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;
import org.vaadin.addons.typedrouter.schema.UrlViolation;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** Functions of a value, keys with no record, and records that follow links. */
class PartialValuesTest extends MockApp {

    enum Tone {
        WARM,
        ICE_COLD
    }

    record Filter(
            @UrlKey("q") @UrlDefault("") String text,
            @UrlDefault("1") int page,
            List<String> tag) {}

    record Listing() implements Destination.WithSearch<Filter> {}

    private Probe openAt(String url) {
        routes(layout(Shell.class)
                .children(
                        route("a", Listing.class, Inner.class)
                                .retain(Filter.class)
                                .children(route(":id", Item.class, One.class)),
                        route("b", Two.class).retain(Filter.class),
                        route("c", Three.class)));
        open(url);
        return view(Shell.class);
    }

    @Test
    void aSubscriberToAFunctionHearsOnlyWhenItsResultChanges() {
        SearchState<Filter> filter = SearchState.of(openAt("/c"), Filter.class);
        RouteValue<Boolean> searching = filter.map(Filter::text).map(text -> !text.isEmpty());
        List<Boolean> heard = new ArrayList<>();
        Registration subscription = searching.subscribe(heard::add);

        List.of("/c?page=2", "/c?q=a", "/c?q=ab", "/c").forEach(history::follow);
        subscription.remove();
        history.follow("/c?q=a");

        assertThat(heard).containsExactly(false, true, false);
        assertThat(searching.get()).isTrue();
    }

    @Test
    void aFunctionOfAValueThatCeasesCanBeOptional() {
        RouteValue<Optional<Long>> id =
                openAt("/a/7").nav.params(Item.class).map(Item::id).optional();
        List<Optional<Long>> heard = new ArrayList<>();
        id.subscribe(heard::add);

        history.follow("/c");

        assertThat(heard).containsExactly(Optional.of(7L), Optional.empty());
    }

    @Test
    void aSingleKeyIsReadAndWrittenBesideOthers() {
        Probe view = openAt("/c?other=x&tone=ice-cold");
        SearchParam<Tone> tone = SearchParam.of(view, "tone", Tone.class);
        SearchParam<Integer> size = SearchParam.of(view, "size", int.class, 10);
        assertThat(tone.get()).isEqualTo(Tone.ICE_COLD);

        size.update(n -> n + 1);
        size.update(n -> n + 1);
        tone.set(null);
        assertThat(history.url()).isEqualTo("/c?other=x&size=12");
        size.set(10);
        assertThat(history.url()).isEqualTo("/c?other=x");
        assertThat(tone.get()).isNull();
    }

    @Test
    void aSingleKeyAndARecordShareTheirValue() {
        Probe view = openAt("/c");
        SearchParam<Integer> page = SearchParam.of(view, "page", Integer.class, 1);
        SearchParam<Integer> ofRecord = SearchState.of(view, Filter.class).param(Filter::page);

        page.update(n -> n + 1);
        ofRecord.update(n -> n + 1);

        assertThat(page.get()).isEqualTo(3);
        assertThat(history.entries()).containsExactly("/c", "/c?page=3");
    }

    @Test
    void aBadValueOfASingleKeyGivesTheDefaultAndShowsOnItsField() {
        Probe view = openAt("/c?size=many");
        SearchParam<Integer> size = SearchParam.of(view, "size", Integer.class, 10);
        IntegerField field = new IntegerField();
        size.bind(field);
        view.add(field);
        history.roundTrip();

        assertThat(field.getValue()).isEqualTo(10);
        assertThat(field.isInvalid()).isTrue();
        assertThat(size.violations()).extracting(UrlViolation::key).containsExactly("size");
    }

    @Test
    void aSingleKeyRefusesWhatIsNotOneValue() {
        Probe view = openAt("/c");

        assertThatThrownBy(() -> SearchParam.of(view, "tags", List.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("tags cannot hold");
        assertThatThrownBy(() -> SearchParam.of(view, "", String.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("empty");
    }

    @ParameterizedTest
    @CsvSource({
        "/a?q=x&other=1&tag=a&tag=b, /a/7, /a/7?q=x&tag=a&tag=b",
        "/a/7?q=x&page=2, /a?page=3, /a?page=3&q=x",
        "/a?q=x, /b, /b?q=x",
        "/a?q=x, /c, /c",
        "/c?q=x, /a, /a"
    })
    void aRecordFollowsBetweenTheRoutesThatRetainIt(String from, String link, String to) {
        openAt(from).nav.navigate(link);

        assertThat(history.url()).isEqualTo(to);
    }

    @Test
    void aDestinationWithItsOwnRecordDecidesEveryKeyOfIt() {
        openAt("/a/7?q=x&page=2").nav.navigate(new Listing().with(new Filter("", 1, List.of("new"))));

        assertThat(history.url()).isEqualTo("/a?tag=new");
    }

    @Test
    void aLinkShowsTheRetainedRecordAsItChanges() {
        Probe view = openAt("/a");
        Link link = new Link("Seven", new Item(7));
        view.add(link);
        history.roundTrip();

        SearchState.of(view, Filter.class).param(Filter::text).set("x");
        history.roundTrip();

        assertThat(link.getElement().getAttribute("href")).isEqualTo("a/7?q=x");
    }
}
