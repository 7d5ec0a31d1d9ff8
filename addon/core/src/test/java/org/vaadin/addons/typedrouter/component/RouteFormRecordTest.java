package org.vaadin.addons.typedrouter.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.BeanValidationBinder;
import com.vaadin.flow.data.binder.Binder;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.support.MockApp;
import org.vaadin.addons.typedrouter.support.Probe;

/** Forms of Java records, whose id and version have no field. */
class RouteFormRecordTest extends MockApp {

    public record Note(
            @NotNull Long id, int version, @Size(max = 5) String title) {
        /** Flow's own {@code writeRecord} would call this one. */
        public Note() {
            this(null, 0, "");
        }
    }

    record Open(long id) implements Destination {}

    static final List<Note> SAVED = new CopyOnWriteArrayList<>();
    static boolean byName;

    public static class Notes implements RouteLoader<Open, Note> {
        @Override
        public Note load(Open path, LoadContext context) {
            return SAVED.get(SAVED.size() - 1);
        }
    }

    public static class Editor extends Probe {
        final TextField title = new TextField("Title");
        final RouteForm<Note> form;

        public Editor() {
            Binder<Note> binder = new BeanValidationBinder<>(Note.class);
            if (byName) {
                binder.bind(title, "title");
            } else {
                binder.bind(title, Note::title, null);
            }
            binder.withValidator(note -> !note.title().equals("No"), "Not that");
            add(title);
            form = RouteForm.of(this, binder, Notes.class, Editor::store)
                    .withNew(Note::new, saved -> new Open(saved.id()));
        }

        private static Note store(Note note) {
            SAVED.add(note);
            SAVED.add(new Note(9L, note.version() + 1, note.title()));
            return SAVED.get(SAVED.size() - 1);
        }
    }

    private void save(String title) {
        view(Editor.class).title.setValue(title);
        view(Editor.class).form.save();
        history.roundTrip();
    }

    @BeforeEach
    void declare() {
        SAVED.clear();
        routes(
                route("notes/new", Editor.class),
                route("notes/:id", Open.class, Editor.class).loader(Notes.class));
    }

    @Test
    void componentsWithNoFieldKeepTheirValues() {
        byName = true;
        open("/notes/new");
        save("Too long");
        assertThat(view(Editor.class).title.isInvalid()).isTrue();
        save("No");
        assertThat(view(Editor.class).form.getNotice().getElement().getTextRecursively())
                .isEqualTo("Not that");
        assertThat(SAVED).isEmpty();
        save("One");
        save("Two");
        assertThat(SAVED)
                .containsExactly(
                        new Note(null, 0, "One"),
                        new Note(9L, 1, "One"),
                        new Note(9L, 1, "Two"),
                        new Note(9L, 2, "Two"));
        assertThat(history.url()).isEqualTo("/notes/9");
    }

    @Test
    void aFieldThatCannotReachTheRecordFailsTheSave() {
        byName = false;
        open("/notes/new");
        save("One");
        assertThat(takeError()).hasMessageContaining("'Title'").hasMessageContaining("by the name of its component");
        assertThat(SAVED).isEmpty();
    }
}
