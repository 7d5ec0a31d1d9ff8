package org.vaadin.addons.typedrouter.navigation.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Notes.Editor;
import org.vaadin.addons.typedrouter.support.Notes.Note;
import org.vaadin.addons.typedrouter.support.Notes.NoteLoader;
import org.vaadin.addons.typedrouter.support.Probe;
import org.vaadin.addons.typedrouter.support.Views.Inner;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Two;

/** One class at several routes, or at several values of one, never goes on showing what its route no longer has. */
class RebuildTest extends MockApp {

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    enum Source {
        DATA(nav -> nav.data(NoteLoader.class)),
        PARAMS(nav -> nav.params(Note.class));

        final Function<Navigator, RouteValue<?>> of;

        Source(Function<Navigator, RouteValue<?>> of) {
            this.of = of;
        }
    }

    private static void follow(Source source) {
        Editor.constructor = editor -> source.of.apply(editor.nav).subscribe(editor::show);
    }

    private void openNotes(String url) {
        routes(layout(Shell.class)
                .children(
                        route("notes/new", Editor.class).children(index(One.class)),
                        route("notes/:id", Note.class, Editor.class)
                                .loader(NoteLoader.class)
                                .children(index(One.class))));
        open(url);
    }

    private static String shown() {
        return view(Editor.class).shown;
    }

    @ParameterizedTest
    @EnumSource
    void aNewNoteAfterAnOldOneGetsAnEmptyEditor(Source source) {
        follow(source);
        routes(
                route("notes/new", Editor.class),
                route("notes/:id", Note.class, Editor.class).loader(NoteLoader.class));
        open("/notes/14");
        assertThat(shown()).contains("14");

        history.follow("/notes/new");
        assertThat(shown()).isEmpty();

        history.back();
        assertThat(shown()).contains("14");
        history.forward();
        assertThat(shown()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aLayoutIsBuiltAnewTooAndTheOneAroundItStays(Source source) {
        follow(source);
        openNotes("/notes/14");
        Shell shell = view(Shell.class);

        history.follow("/notes/new");

        assertThat(shown()).isEmpty();
        assertThat(views()).containsExactly("Shell", "Editor", "One");
        assertThat(view(Shell.class)).isSameAs(shell);
    }

    @ParameterizedTest
    @EnumSource
    void aSubscriberInAComponentOfTheViewCounts(Source source) {
        Editor.constructor = editor -> {
            Div form = new Div();
            source.of.apply(Navigator.of(form)).subscribe(editor::show);
            editor.add(form);
        };
        openNotes("/notes/14");
        history.follow("/notes/new");
        assertThat(shown()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aViewInANamedOutletIsBuiltAnew(Source source) {
        follow(source);
        routes(layout(Split.class)
                .children(
                        route("notes/new", One.class).outlet("aside", Editor.class),
                        route("notes/:id", Note.class, One.class)
                                .loader(NoteLoader.class)
                                .outlet("aside", Editor.class)));
        open("/notes/14");
        assertThat(shown()).contains("14");
        history.follow("/notes/new");
        assertThat(shown()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aKeptViewDoesNotCarryItsNoteToTheOtherRoute(Source source) {
        follow(source);
        routes(
                route("away", One.class),
                route("notes/new", Editor.class).keepAlive(),
                route("notes/:id", Note.class, Editor.class)
                        .loader(NoteLoader.class)
                        .keepAlive());
        open("/notes/14");
        Editor kept = view(Editor.class);
        history.follow("/notes/new");
        assertThat(shown()).isEmpty();
        history.follow("/away");
        history.follow("/notes/14");
        assertThat(view(Editor.class)).isSameAs(kept);
    }

    @Test
    void aViewIsBuiltAnewWhenItsContextEnds() {
        Editor.constructor = editor -> editor.nav.context(String.class).subscribe(editor::show);
        routes(
                route("with", Giver.class).children(index(Editor.class)),
                route("without", Inner.class).children(index(Editor.class)));
        open("/with");
        assertThat(shown()).isEqualTo("tenant");
        history.follow("/without");
        assertThat(shown()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aViewThatReadsOnlyInItsConstructorIsBuiltForEachNote(Source source) {
        Editor.constructor = editor -> editor.show(source.of.apply(editor.nav).get());
        openNotes("/notes/14");
        Editor first = view(Editor.class);
        history.follow("/notes/14?tab=2");
        assertThat(view(Editor.class)).isSameAs(first);

        history.follow("/notes/15");
        assertThat(shown()).contains("15");
    }

    @ParameterizedTest
    @EnumSource
    void aViewThatIsToldKeepsItsInstance(Source source) {
        follow(source);
        openNotes("/notes/new");
        Editor first = view(Editor.class);
        history.follow("/notes/14");
        history.follow("/notes/15");
        assertThat(view(Editor.class)).isSameAs(first);
        assertThat(shown()).contains("15");
    }

    @Test
    void aViewThatTakesNothingFromItsRouteOrHasStoppedKeepsItsInstance() {
        List<Registration> subscriptions = new ArrayList<>();
        Editor.constructor =
                editor -> subscriptions.add(editor.nav.params(Note.class).subscribe(editor::show));
        openNotes("/notes/14");
        Editor first = view(Editor.class);
        subscriptions.get(0).remove();
        history.follow("/notes/new");
        assertThat(view(Editor.class)).isSameAs(first);
    }

    @Test
    void aBlockerIsAskedBeforeItsViewIsBuiltAnew() {
        follow(Source.DATA);
        openNotes("/notes/14");
        view(Editor.class).nav.block(attempt -> attempt.leavesView(), BlockedNavigation::stay);
        history.follow("/notes/new");
        assertThat(history.url()).isEqualTo("/notes/14");
        assertThat(shown()).isEqualTo("note 14");
    }

    @ParameterizedTest
    @EnumSource
    void aLayoutThatFollowsItsChildStaysAndItsSilenceIsNamedOnce(Source source) {
        List<Object> heard = new ArrayList<>();
        Editor.constructor = list -> source.of.apply(list.nav).subscribe(heard::add);
        routes(route("notes", Editor.class)
                .children(index(One.class), route(":id", Note.class, Two.class).loader(NoteLoader.class)));
        open("/notes");
        Editor list = view(Editor.class);
        try (LogCapture log = new LogCapture()) {
            history.follow("/notes/14");
            assertThat(log.warnings()).isEmpty();
            Stream.of("/notes", "/notes/14", "/notes").forEach(history::follow);
            assertThat(log.warnings()).singleElement().asString().contains("Notes$Editor", "Notes$Note", "optional()");
        }
        assertThat(view(Editor.class)).isSameAs(list);
        assertThat(heard).as("the same note is news after a time with none").hasSize(2);
    }

    public static class Split extends Probe.Frame {
        public Split() {
            add(new Outlet("aside"));
        }
    }

    public static class Giver extends Probe.Frame {
        public Giver() {
            outlet.setContext(String.class, "tenant");
        }
    }
}
