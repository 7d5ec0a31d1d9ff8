package org.vaadin.addons.typedrouter.component;

import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;

import com.vaadin.flow.component.textfield.IntegerField;
import jakarta.validation.constraints.AssertTrue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.url.AppUrl;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Input that a rule across values has refused is tried again when another value of its record changes. */
class RuleAcrossValuesTest extends MockApp {

    public record Range(
            @UrlDefault("1") int from, @UrlDefault("3") int to) {
        @AssertTrue(message = "a range of at most 10")
        public boolean isInOrder() {
            return from <= to && to - from <= 10;
        }
    }

    private final IntegerField from = new IntegerField();
    private final IntegerField to = new IntegerField();
    private SearchState<Range> range;

    @BeforeEach
    void refuseAStart() {
        routes(index(One.class));
        open("/");
        range = SearchState.of(view(One.class), Range.class);
        range.param(Range::from).bind(from);
        // Through a handle of its own, as another component would have.
        SearchState.of(to, Range.class).param(Range::to).bind(to);
        view(One.class).add(from, to);
        history.roundTrip();
        enter(from, 20);
        assertThat(from.isInvalid()).isTrue();
    }

    private void enter(IntegerField field, int value) {
        _setValue(field, value);
        history.roundTrip();
    }

    private void assertAgreed(int start, int end) {
        assertThat(AppUrl.parse(history.url()).search().sorted())
                .isEqualTo(SearchParams.parse("from=" + start + "&to=" + end));
        assertThat(new Range(from.getValue(), to.getValue())).isEqualTo(new Range(start, end));
        assertThat(from.isInvalid() || to.isInvalid()).isFalse();
    }

    @Test
    void anEndThatIsTakenLetsTheStartIn() {
        enter(from, 5);
        enter(to, 6);
        assertAgreed(5, 6);
    }

    @Test
    void soDoesOneThatCodeWrites() {
        enter(from, 5);
        range.param(Range::to).set(6);
        history.roundTrip();
        assertAgreed(5, 6);
    }

    @Test
    void twoThatAreRefusedAloneAreTakenTogether() {
        enter(to, 25);
        assertAgreed(20, 25);
    }

    @Test
    void whatStillBreaksTheRuleStaysWithItsMessage() {
        enter(to, 9);
        assertThat(history.url()).isEqualTo("/?to=9");
        assertThat(from.getValue()).isEqualTo(20);
        assertThat(from.getErrorMessage()).isEqualTo("a range of at most 10");
    }
}
