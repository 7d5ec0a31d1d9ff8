package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.InternalServerError;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.NavigationAttempt;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Three;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;

class BlockersTest extends MockApp {

    private final List<BlockedNavigation> questions = new ArrayList<>();

    private void openForm() {
        routes(layout(Shell.class)
                .children(
                        route("1", One.class),
                        route("2", One.class),
                        route("form", Two.class),
                        route("4", One.class),
                        route("photo", Three.class).modal(),
                        redirect("moved", "/1")));
        open("/1");
        Stream.of("/2", "/form", "/4").forEach(history::follow);
        history.back();
        view(Two.class).nav.block(NavigationAttempt::leavesView, questions::add);
    }

    private void assertUnmoved() {
        assertThat(history.entries()).containsExactly("/1", "/2", "/form", "/4");
        assertThat(history.url()).isEqualTo("/form");
        assertThat(views()).containsExactly("Shell", "Two");
    }

    @Test
    void stayingLeavesUrlViewAndHistoryAsTheyWereForEveryWayOfLeaving() {
        openForm();
        List<Runnable> ways = List.of(
                () -> history.follow("/1"),
                () -> view(Two.class).nav.navigate("/1"),
                () -> UI.getCurrent().navigate("1"),
                () -> history.go(-2),
                history::forward);
        for (Runnable way : ways) {
            way.run();
            assertUnmoved();
            questions.remove(0).stay();
            assertUnmoved();
        }
        assertThat(questions).isEmpty();
    }

    @Test
    void pressingBackAgainAsksOnceAndLeavingGoesWhereTheLastPressLed() {
        openForm();
        history.back();
        history.go(-2);
        assertThat(questions).hasSize(1);
        assertThat(questions.get(0).to()).contains(AppUrl.parse("/1"));
        questions.get(0).proceed();
        assertThat(history.index()).isZero();
        assertThat(history.entries()).containsExactly("/1", "/2", "/form", "/4");
        assertThat(views()).containsExactly("Shell", "One");
    }

    @Test
    void leavingTowardsARedirectAsksOnce() {
        openForm();
        history.follow("/moved");
        questions.get(0).proceed();
        assertThat(history.url()).isEqualTo("/1");
        assertThat(questions).hasSize(1);
    }

    @Test
    void anAnswerToAnOvertakenQuestionDoesNothing() {
        openForm();
        history.follow("/1");
        history.follow("/2");
        questions.get(0).proceed();
        assertUnmoved();
        questions.get(1).proceed();
        assertThat(history.url()).isEqualTo("/2");
    }

    @Test
    void aNavigationCanOptOutAndAModalOverTheViewDoesNotLeaveIt() {
        openForm();
        history.follow("/photo");
        history.back();
        history.follow("/form?x=1");
        view(Two.class).nav.navigate("/1", NavigateOptions.push().ignoreBlockers());
        assertThat(history.url()).isEqualTo("/1");
        assertThat(questions).isEmpty();
    }

    public static class BrokenModal extends Probe {
        public BrokenModal() {
            throw new ArithmeticException();
        }
    }

    @Test
    void aModalThatFailsIntoAFullPageAsksThePageThatItWouldReplace() {
        routes(route("broken", BrokenModal.class).modal());
        openForm();
        history.follow("/broken");
        assertUnmoved();
        questions.get(0).proceed();
        assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(InternalServerError.class);
    }

    @Test
    void closingAModalIsBlockedLikeBack() {
        openForm();
        history.follow("/photo");
        view(Three.class).nav.block(NavigationAttempt::leavesView, questions::add);
        view(Three.class).nav.closeModal();
        assertThat(history.url()).isEqualTo("/photo");
        questions.get(0).proceed();
        assertThat(history.url()).isEqualTo("/form");
        assertThat(views()).containsExactly("Shell", "Two");
    }

    @Test
    void aQuestionCanBeAnsweredAtOnce() {
        routes(route("1", One.class), route("2", Two.class));
        open("/1");
        Registration refusal = view(One.class).nav.block(attempt -> true, BlockedNavigation::stay);
        history.follow("/2");
        assertThat(history.url()).isEqualTo("/1");
        refusal.remove();
        view(One.class).nav.block(attempt -> true, BlockedNavigation::proceed);
        history.follow("/2");
        assertThat(history.url()).isEqualTo("/2");
    }

    @Test
    void aLayoutThatStaysIsNotLeft() {
        openForm();
        List<Boolean> leaves = new ArrayList<>();
        view(Shell.class).nav.block(attempt -> !leaves.add(attempt.leavesView()), questions::add);
        history.follow("/1");
        questions.get(0).proceed();
        assertThat(leaves).containsOnly(false);
    }
}
