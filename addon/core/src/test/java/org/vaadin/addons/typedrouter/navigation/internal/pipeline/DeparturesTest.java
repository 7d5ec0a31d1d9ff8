package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.NotFoundException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.typedrouter.navigation.NavigateOptions;
import org.vaadin.addons.typedrouter.navigation.internal.UiRouter;
import org.vaadin.addons.typedrouter.support.Forms;
import org.vaadin.addons.typedrouter.support.Views.Shell;

/** The user types into a form after the server has left it. The browser's part is in the lab's {@code LostInputTest}. */
class DeparturesTest extends Forms {

    private void typeLate(Form form) {
        UiRouter.of(UI.getCurrent()).takeLateInput(view -> {
            if (view == form) {
                form.field.setValue("typed");
            }
            return view == form;
        });
        history.roundTrip();
    }

    private Form leave(String from, Runnable away) {
        open("/");
        history.follow(from);
        history.roundTrip();
        Form form = view(Form.class);
        away.run();
        assertThat(form.isAttached()).isFalse();
        return form;
    }

    @ParameterizedTest
    @ValueSource(strings = {"/forms/1", "/deferred/1", "/desk/1", "/modal"})
    void theFormComesBackAtItsEntryAndAsks(String url) {
        Form form = leave(url, () -> history.follow("/forms/2"));
        typeLate(form);
        assertThat(view(Form.class)).isSameAs(form);
        assertThat(history.url()).isEqualTo(url);
        assertThat(history.index()).isEqualTo(1);

        questions.remove(0).proceed();
        history.roundTrip();
        assertThat(form.isAttached()).isFalse();
        assertThat(history.entries()).containsExactly("/", url, "/forms/2");
        assertThat(history.index()).isEqualTo(2);
    }

    @Test
    void itDoesAfterBackAndAfterASecondNavigationAndThoughItsLoaderFailsByThen() {
        Form form = leave("/forms/1", () -> history.back());
        FAILURES.put(Own.class, new NotFoundException());
        view(Shell.class).nav.revalidate();
        view(Shell.class).nav.navigate("/late");
        typeLate(form);
        questions.remove(0).stay();
        history.roundTrip();
        assertThat(view(Form.class)).isSameAs(form);
        assertThat(history.entries()).containsExactly("/", "/forms/1");
        assertThat(history.index()).isEqualTo(1);
    }

    @Test
    void aTabOrAKeptViewOnlyGetsTheInput() {
        Form tab = leave("/desk/1", () -> history.follow("/desk/2"));
        typeLate(tab);
        assertThat(history.url()).isEqualTo("/desk/2");
        history.follow("/desk/1");
        assertThat(view(Form.class).field.getValue()).isEqualTo("typed");
        tab.field.clear();

        history.follow("/kept/1");
        Form kept = view(Form.class);
        history.follow("/");
        typeLate(kept);
        assertThat(history.url()).isEqualTo("/");
        assertThat(kept.field.getValue()).isEqualTo("typed");
        assertThat(questions).isEmpty();
    }

    @Test
    void aPageThatWasLeftLongAgoIsForgotten() {
        Form form = leave("/forms/1", () -> history.follow("/"));
        IntStream.range(0, 3).forEach(UiRouter.of(UI.getCurrent())::noteAnswer);
        typeLate(form);
        assertThat(form.field.getValue()).isEmpty();
    }

    @Test
    void aTabThatWasReplacedTakesItsPlaceBackAndAsks() {
        Form form = leave("/desk/new", () -> view(Form.class).nav.navigate("/desk/7", NavigateOptions.replace()));
        history.roundTrip();
        typeLate(form);
        assertThat(view(Desk.class).workspace.getTitles()).containsExactly("new");

        questions.remove(0).proceed();
        history.roundTrip();
        assertThat(view(Desk.class).workspace.getTitles()).containsExactly("7");
        assertThat(history.entries()).containsExactly("/", "/desk/7");
    }
}
