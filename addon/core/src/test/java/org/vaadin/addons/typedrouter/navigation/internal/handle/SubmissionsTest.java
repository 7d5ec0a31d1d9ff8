package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.Invalidation;
import org.vaadin.addons.typedrouter.navigation.NavigationStatus;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.Repeat;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.Submission;
import org.vaadin.addons.typedrouter.route.Redirect;
import org.vaadin.addons.typedrouter.support.DeferredItems;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.One;

class SubmissionsTest extends DeferredItems {

    private void save(List<Submission<Integer>> heard) {
        view(Reader.class).nav.submit(version::incrementAndGet).subscribe(heard::add);
    }

    @Test
    void aMutationRunsOnceForADoubleClickAndThenRevalidates() {
        openItems("/");
        visit("/7");
        List<Submission<Integer>> heard = new ArrayList<>();
        save(heard);
        history.roundTrip();
        save(heard);
        assertThat(status()).isEqualTo(NavigationStatus.SUBMITTING);
        finishWork();
        finishWork();
        assertThat(heard).extracting(Submission::result).containsExactly(Optional.empty(), Optional.of(2));
        assertThat(view(Reader.class).heard).containsExactly("7.1 v1", "7.1 v2");
    }

    @Test
    void whileAMutationRunsTheSameLambdaRunsAgainOnlyWithOtherValues() {
        openItems("/");
        List<String> deleted = new ArrayList<>();
        for (int row : List.of(1, 2, 1)) {
            String name = "row " + row;
            view(One.class).nav.submit(() -> deleted.add(name));
            history.roundTrip();
        }
        finishWork();
        assertThat(deleted).containsExactly("row 1", "row 2");
    }

    @Test
    void aMutationsFailureGoesToItsSubscriberOrElseToTheErrorHandler() {
        openItems("/");
        Callable<String> failing = () -> {
            throw new IOException("disk");
        };
        RouteValue<Submission<String>> watched = view(One.class).nav.submit(failing);
        watched.subscribe(submission -> {});
        finishWork();
        assertThat(watched.get().error()).containsInstanceOf(IOException.class);
        assertThat(errors).isEmpty();
        view(One.class).nav.submit(failing);
        finishWork();
        assertThat(takeError()).hasMessage("disk");
    }

    @Test
    void aMutationsRedirectIsFollowedOnlyWhileItsViewShows() {
        openItems("/");
        Callable<String> create = () -> {
            throw Redirect.to(new Item(9));
        };
        view(One.class).nav.submit(create);
        finishWork();
        finishWork();
        assertThat(history.entries()).containsExactly("/", "/9");
        view(Reader.class).nav.submit(create);
        history.follow("/");
        finishWork();
        assertThat(history.url()).isEqualTo("/");
    }

    private void saveLater(List<String> saved, StringBuilder bean, Repeat repeat) {
        Callable<Boolean> save = () -> saved.add(bean.toString());
        Navigator nav = view(Reader.class).nav;
        if (repeat == null) {
            nav.submit(save);
        } else {
            nav.submit(save, Invalidation.all(), repeat);
        }
    }

    @Test
    void aRepeatThatIsToRunNextStartsWhenTheFirstHasEndedWithNoRequest() {
        openItems("/1");
        finishWork();
        after(1000);
        List<String> saved = new ArrayList<>();
        StringBuilder bean = new StringBuilder("a");
        saveLater(saved, bean, Repeat.RUN_NEXT);
        saveLater(saved, bean, Repeat.RUN_NEXT);
        assertThat(executor.waiting()).isEqualTo(1);
        executor.run(0);
        bean.append("b");
        executor.run(0);
        assertThat(saved).containsExactly("a", "ab");
    }

    @Test
    void developmentModeWarnsOfARepeatThatIsDroppedUnasked() {
        openItems("/1");
        finishWork();
        after(1000);
        List<String> saved = new ArrayList<>();
        StringBuilder bean = new StringBuilder("a");
        try (LogCapture log = new LogCapture()) {
            saveLater(saved, bean, Repeat.DROP);
            saveLater(saved, bean, Repeat.DROP);
            assertThat(log.warnings()).isEmpty();
            saveLater(saved, bean, null);
            assertThat(log.warnings()).singleElement().asString().contains("Reader", "Repeat.RUN_NEXT");
        }
        finishWork();
        assertThat(saved).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailureThatItsPageCanNoLongerHearOfIsLogged(boolean failsFirst) {
        openItems("/1");
        finishWork();
        after(1000);
        view(Reader.class)
                .nav
                .submit(() -> {
                    throw new IllegalStateException("disk full");
                })
                .subscribe(submission -> {});
        try (LogCapture log = new LogCapture()) {
            if (failsFirst) {
                executor.runAll();
            }
            UI.getCurrent().getSession().removeUI(UI.getCurrent());
            executor.runAll();
            assertThat(log.errors()).containsExactly("disk full");
        }
    }
}
