package org.vaadin.addons.typedrouter.support;

import com.vaadin.flow.router.NotFoundException;
import java.util.function.Consumer;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.RouteLoader;

/** A list of notes with an editor, as a first application has it. */
public final class Notes {

    private Notes() {}

    public record Note(long id) implements Destination {}

    public static class NoteLoader implements RouteLoader<Note, String> {
        @Override
        public String load(Note note, LoadContext context) {
            if (note.id() == 404) {
                throw new NotFoundException();
            }
            return "note " + note.id();
        }
    }

    /** Does in its constructor what the test says. */
    public static class Editor extends Probe.Frame {
        public static Consumer<Editor> constructor;

        public String shown = "";

        public Editor() {
            constructor.accept(this);
        }

        public void show(Object value) {
            shown = value.toString();
        }
    }
}
