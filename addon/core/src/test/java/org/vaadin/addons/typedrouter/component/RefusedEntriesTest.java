package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;

import com.vaadin.flow.component.textfield.TextField;
import jakarta.validation.constraints.Size;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlResets;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** The URL has the default all along, so none of these ways back to it changes the URL's value. */
class RefusedEntriesTest extends MockApp {

    record Filter(
            @Size(max = 5) @UrlDefault("") String text,
            @UrlResets("text") @UrlDefault("1") int shop,
            @UrlDefault("1") int page) {}

    private final TextField field = new TextField();
    private SearchState<Filter> filter;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    enum Way {
        RESET(test -> test.filter.reset()),
        RESET_PARAM(test -> test.filter.param(Filter::text).reset()),
        SET_PARAM(test -> test.filter.param(Filter::text).set("")),
        SET_RECORD(test -> test.filter.set(new Filter("", 1, 3))),
        UPDATE_TO_DEFAULTS(test -> test.filter.update(now -> new Filter("", 1, 1))),
        URL_RESETS(test -> test.filter.param(Filter::shop).set(2)),
        EMPTY_QUERY(test -> view(One.class).nav.setSearchParams(SearchParams.parse(""))),
        SEARCH_LINK(test -> {
            Link link = Link.toSearch("Clear", test.filter, now -> new Filter("", 1, 1));
            view(One.class).add(link);
            link.follow();
        }),
        LINK(test -> test.history.follow("/")),
        NAVIGATE(test -> view(One.class).nav.navigate("/")),
        BACK(test -> test.history.back());

        final Consumer<RefusedEntriesTest> take;

        Way(Consumer<RefusedEntriesTest> take) {
            this.take = take;
        }
    }

    @BeforeEach
    void enterTooMuch() {
        routes(index(One.class));
        open("/");
        filter = SearchState.of(view(One.class), Filter.class);
        filter.param(Filter::text).bind(field);
        view(One.class).add(field);
        history.follow("/?page=2");
        _setValue(field, "too long");
        history.roundTrip();
        assertThat(field.isInvalid()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultShowsWithNoError(Way way) {
        way.take.accept(this);
        history.roundTrip();
        assertThat(field.getValue()).isEmpty();
        assertThat(field.isInvalid()).isFalse();
    }

    @Test
    void aChangeToAnotherValueLeavesTheEntryToBeCorrected() {
        filter.update(now -> new Filter(now.text(), now.shop(), 3));
        history.roundTrip();
        assertThat(field.getValue()).isEqualTo("too long");
        assertThat(field.isInvalid()).isTrue();
    }
}
