package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.NotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.component.Await;
import org.vaadin.addons.typedrouter.component.NestedRouter;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.RouterHistory;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.support.Forms;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Each way in which a view with unsaved input could go. */
class InputGuardTest extends Forms {

    private final RuntimeException down = new IllegalStateException("down");

    static Stream<RuntimeException> failures() {
        return Stream.of(new IllegalStateException("down"), new NotFoundException(), Redirect.to("/"));
    }

    static Stream<RuntimeException> denials() {
        return Stream.of(
                new AccessDeniedException(),
                new SecurityException(),
                new IllegalStateException(new AccessDeniedException()));
    }

    private void assertKept(Form form) {
        assertThat(form.isAttached()).isTrue();
        assertThat(form.field.getValue()).isEqualTo("typed");
        assertThat(questions).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFailedRefreshKeepsTheFormAndItsDataAndSaysSoUntilOneSucceeds(RuntimeException failure) {
        Form form = openAndType("/forms/1");
        List<Optional<Throwable>> heard = new ArrayList<>();
        form.nav.refreshError().subscribe(heard::add);
        history.roundTrip();
        FAILURES.put(Own.class, failure);
        form.nav.revalidate();
        assertThat(response())
                .contains(
                        failure instanceof NotFoundException
                                ? "can no longer be found"
                                : "could not be brought up to date");
        assertKept(form);
        assertThat(form.nav.data(Own.class).get()).isEqualTo("record 1.1");
        assertThat(form.nav.status().get()).isEqualTo(NavigationStatus.IDLE);

        FAILURES.clear();
        form.nav.revalidate();
        assertThat(response()).contains("notice(").doesNotContain("Your changes are still here");
        assertThat(heard).containsExactly(Optional.empty(), Optional.of(failure), Optional.empty());
        assertKept(form);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/forms/1", "/deferred/1", "/streamed/1", "/desk/1"})
    void soItDoesForEachKindOfLoaderAndForALayouts(String url) {
        Form form = openAndType(url);
        for (Class<?> loader : List.of(Own.class, Outer.class)) {
            FAILURES.put(loader, down);
            revalidate();
            assertKept(form);
            assertThat(form.nav.refreshError().get()).contains(down);
            assertThat(form.nav.data(Own.class).get()).isEqualTo("record 1.1");
        }
    }

    @Test
    void soItDoesForATimeOutALocaleASearchWriteAndALinkToThePageItself() {
        Form form = openAndType("/deferred/1");
        slow = true;
        form.nav.revalidate(Invalidation.of(Own.class));
        history.roundTrip();
        clock.advance(60_000);
        history.roundTrip();
        assertThat(form.nav.refreshError().get()).get().asString().contains("did not answer");
        finishWork();

        FAILURES.put(Own.class, down);
        for (Runnable cause : List.<Runnable>of(
                () -> UI.getCurrent().setLocale(Locale.FRENCH),
                () -> form.nav.setSearchParams(SearchParams.of("page", "2")),
                () -> history.follow("/deferred/1?page=3"))) {
            cause.run();
            history.roundTrip();
            assertKept(form);
            assertThat(form.nav.refreshError().get()).contains(down);
        }
        assertThat(history.url()).isEqualTo("/deferred/1?page=3");
    }

    @Test
    void anUnchangedFormGivesWayToTheErrorView() {
        open("/forms/1");
        FAILURES.put(Own.class, down);
        revalidate();
        assertThat(views()).containsExactly("Shell", "Oops");
    }

    @ParameterizedTest
    @MethodSource("denials")
    void aLoadersDenialRemovesItEvenBehindAnotherFailure(RuntimeException denial) {
        openAndType("/forms/1");
        FAILURES.put(Outer.class, down);
        FAILURES.put(Own.class, denial);
        revalidate();
        assertThat(views()).containsExactly("Shell", "Oops");
        assertThat(questions).isEmpty();
    }

    @ParameterizedTest
    @MethodSource({"failures", "denials"})
    void whateverAGuardThrowsRemovesItOnEachWayOfAskingAgain(RuntimeException refusal) {
        open("/");
        for (Runnable again : List.<Runnable>of(
                this::revalidate,
                () -> history.follow("/forms/1?page=2"),
                () -> UI.getCurrent().refreshCurrentRoute(false))) {
            FAILURES.clear();
            history.follow("/forms/1");
            Form form = type();
            FAILURES.put(Guard.class, refusal);
            again.run();
            history.roundTrip();
            assertThat(form.isAttached()).isFalse();
            assertThat(questions).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDeniedTabGoesForGoodWhetherItIsSelectedOrNot(boolean selected) {
        Form form = openAndType("/desk/1");
        if (!selected) {
            history.follow("/desk/new");
        }
        FAILURES.put(Own.class, new AccessDeniedException());
        revalidate();
        history.follow("/desk/1");
        assertThat(questions).isEmpty();
        assertThat(views()).containsExactly("Shell", "Oops");

        FAILURES.clear();
        history.follow("/desk/1");
        assertThat(view(Form.class)).isNotSameAs(form);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGuardThatCorrectsTheSearchClosesNoTab(boolean selected) {
        Form form = openAndType("/desk/1");
        if (!selected) {
            history.follow("/desk/new");
        }
        objectionTo = url -> url.search().has("page") ? null : Redirect.to("/desk/1?page=1");
        revalidate();
        history.follow("/desk/1?x=1");
        history.follow("/desk/new");
        history.follow("/desk/1");
        assertThat(history.url()).isEqualTo("/desk/1?page=1");
        assertKept(form);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/forms/1", "/desk/1"})
    void aGuardThatRefusesOnlyAnotherSearchLeavesItToTheUser(String url) {
        Form form = openAndType(url);
        objectionTo = asked -> asked.search().isEmpty() ? null : Redirect.to("/");
        for (Runnable way : List.<Runnable>of(
                () -> history.follow(url + "?secret=1"),
                () -> form.nav.setSearchParams(SearchParams.of("secret", "1")))) {
            way.run();
            history.roundTrip();
            questions.remove(0).stay();
            history.roundTrip();
            assertKept(form);
            assertThat(history.url()).isEqualTo(url);
        }
    }

    @Test
    void aResultForAnotherValueOfAGuardsStandsInForNoFailure() {
        Form form = openAndType("/forms/1");
        mood = "busy";
        FAILURES.put(Own.class, down);
        form.nav.revalidate();
        assertThat(response()).contains("could not be brought up to date");
        assertThat(form.nav.context(String.class).get()).isEqualTo("calm");
        assertKept(form);

        mood = "calm";
        FAILURES.clear();
        form.nav.revalidate();
        assertThat(response()).contains("notice(").doesNotContain("could not be brought up to date");
        assertKept(form);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stayingAfterAPendingViewHasLedElsewhereKeepsTheFormAroundItAndSaysSo(boolean wasOvertaken) {
        open("/outer");
        OuterForm form = view(OuterForm.class);
        form.field.setValue("typed");
        slow = true;
        history.follow("/outer/pending");
        clock.advance(1000);
        history.roundTrip();
        assertThat(views()).endsWith("Spinner");
        if (wasOvertaken) {
            history.follow("/");
            questions.remove(0).stay();
            history.roundTrip();
        }
        FAILURES.put(Late.class, Redirect.to("/"));
        slow = false;
        executor.runAll();
        if (!wasOvertaken) {
            history.roundTrip();
            questions.remove(0).stay();
        }
        form.nav.status().subscribe(status -> {});
        assertThat(response()).contains("could not be brought up to date");
        assertKept(form);
        assertThat(views()).containsExactly("Shell", "OuterForm");
        FAILURES.clear();
        history.follow("/outer/pending");
        history.roundTrip();
        assertThat(views()).containsExactly("Shell", "OuterForm", "Two");
        assertKept(form);
    }

    @Test
    void aModalsFormStaysWhenThePageUnderItFails() {
        open("/late");
        history.roundTrip();
        history.follow("/modal");
        Form form = type();
        FAILURES.put(Late.class, down);
        revalidate();
        assertKept(form);
    }

    @Test
    void anotherTabsFormKeepsTheWorkspaceButNotTheSelectedTab() {
        Form form = openAndType("/desk/1");
        history.follow("/desk/2");
        FAILURES.put(Outer.class, down);
        revalidate();
        assertThat(views()).containsExactly("Shell", "Form");

        FAILURES.clear();
        FAILURES.put(Own.class, new NotFoundException());
        revalidate();
        assertThat(views()).containsExactly("Shell", "Missing");

        history.follow("/desk/1");
        assertKept(form);
        assertThat(form.nav.refreshError().get()).containsInstanceOf(NotFoundException.class);
    }

    @Test
    void aFormInANestedRouterKeepsThePageAroundIt() {
        open("/");
        view(One.class)
                .add(new NestedRouter(() -> RouteTree.of(RouteTree.index(Form.class)), RouterHistory.memory("/")));
        history.roundTrip();
        Form form = type();
        FAILURES.put(Outer.class, down);
        revalidate();
        assertKept(form);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/late", "/pending"})
    void whatIsTypedWhileTheNextPageLoadsIsAskedAbout(String url) {
        open("/forms/1");
        slow = true;
        history.follow(url);
        Form form = type();
        clock.advance(1000);
        history.roundTrip();
        finishWork();
        assertThat(questions).hasSize(1);
        assertThat(form.isAttached()).isTrue();
        assertThat(form.nav.status().get()).isEqualTo(NavigationStatus.IDLE);

        questions.get(0).proceed();
        history.roundTrip();
        assertThat(views()).containsExactly("Shell", "Two");
        assertThat(history.entries()).containsExactly("/forms/1", url);
    }

    @Test
    void stayingThenUndoesABack() {
        open("/late");
        history.roundTrip();
        history.follow("/forms/1");
        slow = true;
        history.back();
        Form form = type();
        finishWork();
        questions.remove(0).stay();
        history.roundTrip();
        assertKept(form);
        assertThat(history.url()).isEqualTo("/forms/1");
        assertThat(history.index()).isEqualTo(1);
    }

    @Test
    void noPendingViewReplacesAFormThatIsToStay() {
        Form form = openAndType("/deferred/1");
        slow = true;
        history.follow("/deferred/1?page=2");
        clock.advance(1000);
        history.roundTrip();
        finishWork();
        assertKept(form);
        assertThat(form.nav.data(Own.class).get()).isEqualTo("record 1.2");
    }

    @Test
    void buildingTheViewAnewAsksFirst() {
        Form form = openAndType("/forms/1");
        for (Runnable rebuild : List.<Runnable>of(
                form.nav::retry,
                () -> UI.getCurrent().refreshCurrentRoute(false),
                () -> UI.getCurrent().refreshCurrentRoute(true))) {
            rebuild.run();
            history.roundTrip();
            questions.remove(0).stay();
            history.roundTrip();
            assertKept(form);
        }
        form.nav.retry();
        questions.remove(0).proceed();
        assertThat(view(Form.class)).isNotSameAs(form);
    }

    @Test
    void aChangedValueOfAGuardsWaitsUntilTheInputHasGone() {
        Form form = openAndType("/forms/1");
        mood = "busy";
        form.nav.revalidate();
        assertThat(response()).contains("could not be brought up to date");
        assertKept(form);

        form.field.clear();
        history.follow("/forms/1");
        assertThat(view(Form.class)).isNotSameAs(form);
    }

    @Test
    void codeCanAskAllBlockersAndTheBrowserThenDoesNot() {
        Form first = openAndType("/desk/1");
        history.follow("/desk/2");
        type();
        assertThat(response()).contains("blockUnload");
        List<String> done = new ArrayList<>();
        first.nav.askBlockers(() -> done.add("logout"));
        questions.remove(0).proceed();
        questions.remove(0).stay();
        assertThat(done).isEmpty();

        first.nav.askBlockers(() -> done.add("logout"));
        questions.remove(0).proceed();
        questions.remove(0).proceed();
        assertThat(done).containsExactly("logout");
        assertThat(response()).containsOnlyOnce("blockUnload").contains("[false,");
        assertThat(response()).as("if the page is still there").contains("[true,");
    }

    @Test
    void aTabThatIsReplacedGivesItsPlaceAndAsksIfItHasChanges() {
        open("/desk/1");
        history.follow("/desk/new");
        history.follow("/desk/2");
        history.follow("/desk/new");
        view(Form.class).nav.navigate("/desk/7", NavigateOptions.replace());
        history.roundTrip();
        Workspace workspace = view(Desk.class).workspace;
        assertThat(workspace.getTitles()).containsExactly("1", "7", "2");

        type().nav.navigate("/desk/8", NavigateOptions.replace());
        questions.remove(0).stay();
        history.roundTrip();
        assertThat(workspace.getTitles()).containsExactly("1", "7", "2");
    }

    @Test
    void anAwaitKeepsContentWithUnsavedInput() {
        open("/streamed/1");
        Await<String> await = new Await<>(Own.class, record -> new Form());
        view(Form.class).add(await);
        history.roundTrip();
        Form form = (Form) await.getChildren().findFirst().orElseThrow();
        form.field.setValue("typed");
        revalidate();
        assertKept(form);

        form.field.clear();
        revalidate();
        assertThat(form.isAttached()).isFalse();
    }
}
