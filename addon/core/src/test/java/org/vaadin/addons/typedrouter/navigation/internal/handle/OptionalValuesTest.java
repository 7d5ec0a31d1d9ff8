package org.vaadin.addons.typedrouter.navigation.internal.handle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.navigation.RouteValue;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.RouteMatch;
import org.vaadin.addons.typedrouter.support.LogCapture;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Notes.Editor;
import org.vaadin.addons.typedrouter.support.Notes.Note;
import org.vaadin.addons.typedrouter.support.Notes.NoteLoader;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Two;

class OptionalValuesTest extends MockApp {

    record Search(@Nullable String tag) {}

    private final List<Optional<?>> heard = new ArrayList<>();

    private void openList(Function<Editor, RouteValue<?>> value) {
        Editor.constructor = list -> value.apply(list).optional().subscribe(heard::add);
        routes(route("notes", Editor.class)
                .children(
                        index(One.class),
                        route(":id", Note.class, Two.class)
                                .loader(NoteLoader.class)
                                .notFoundView(Missing.class)));
        open("/notes");
    }

    @Test
    void aListHearsItsChildsPathValuesComeAndGo() {
        openList(list -> list.nav.params(Note.class));
        try (LogCapture log = new LogCapture()) {
            Stream.of("/notes/14", "/notes/14?x=1", "/notes", "/notes?x=1").forEach(history::follow);
            assertThat(log.warnings()).isEmpty();
        }
        assertThat(heard).containsExactly(Optional.empty(), Optional.of(new Note(14)), Optional.empty());
    }

    @Test
    void aListHearsItsChildsDataEndWhenTheNextNoteIsMissing() {
        openList(list -> list.nav.data(NoteLoader.class));
        Stream.of("/notes/14", "/notes/404").forEach(history::follow);
        assertThat(heard).containsExactly(Optional.empty(), Optional.of("note 14"), Optional.empty());
        assertThat(view(Editor.class).nav.data(NoteLoader.class).optional().get())
                .isEmpty();
    }

    @Test
    void aMatchCanBeAskedForDataThatItLacks() {
        openList(list -> list.nav.context(String.class));
        Supplier<RouteMatch> child =
                () -> view(Editor.class).nav.matches().get().get(1);
        history.follow("/notes/14");
        assertThat(child.get().optionalData(NoteLoader.class)).contains("note 14");
        history.follow("/notes/404");
        assertThat(child.get().optionalData(NoteLoader.class)).isEmpty();
        assertThat(heard).containsExactly(Optional.empty());
    }

    @Test
    void anEditorThatHearsOfTheEndKeepsItsInstance() {
        Editor.constructor = editor ->
                editor.nav.data(NoteLoader.class).optional().subscribe(note -> editor.show(note.orElse("new")));
        routes(
                route("notes/new", Editor.class),
                route("notes/:id", Note.class, Editor.class).loader(NoteLoader.class));
        open("/notes/14");
        Editor editor = view(Editor.class);
        history.follow("/notes/new");
        assertThat(view(Editor.class)).isSameAs(editor);
        assertThat(editor.shown).isEqualTo("new");
    }

    @Test
    void anEditorThatFoundNoNoteInItsConstructorIsBuiltAnewForOne() {
        Editor.constructor = editor ->
                editor.show(editor.nav.data(NoteLoader.class).optional().get().orElse("new"));
        routes(
                route("notes/new", Editor.class),
                route("notes/:id", Note.class, Editor.class).loader(NoteLoader.class));
        open("/notes/new");
        history.follow("/notes/14");
        assertThat(view(Editor.class).shown).isEqualTo("note 14");
    }

    @Test
    void aSearchValueThatIsNullIsEmpty() {
        openList(list -> SearchState.of(list, Search.class).param(Search::tag));
        history.follow("/notes?tag=a");
        assertThat(heard).containsExactly(Optional.empty(), Optional.of("a"));
    }
}
