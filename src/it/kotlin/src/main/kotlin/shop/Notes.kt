package shop

import com.vaadin.flow.component.html.Div
import com.vaadin.flow.component.html.NativeButton
import com.vaadin.flow.component.textfield.TextField
import com.vaadin.flow.data.binder.Binder
import java.util.concurrent.ConcurrentHashMap
import org.springframework.stereotype.Component
import org.vaadin.addons.typedrouter.TypedRoutes
import org.vaadin.addons.typedrouter.component.RouteForm
import org.vaadin.addons.typedrouter.route.Destination
import org.vaadin.addons.typedrouter.route.LoadContext
import org.vaadin.addons.typedrouter.route.RouteLoader
import org.vaadin.addons.typedrouter.route.RouteTree
import org.vaadin.addons.typedrouter.route.RouteTree.route

@JvmRecord
data class Note(val id: Long? = null, val version: Int = 0, val title: String = "")

@JvmRecord
data class EditNote(val id: Long) : Destination

object Notes {
    val byId = ConcurrentHashMap<Long, Note>()

    fun save(note: Note): Note {
        val id = note.id ?: (byId.size + 1L)
        return note.copy(id = id, version = note.version + 1).also { byId[id] = it }
    }
}

@Component
class NoteRoutes : TypedRoutes {
    override fun routes(): RouteTree =
        RouteTree.of(
            route("notes/new", NoteEditor::class.java),
            route("notes/:id", EditNote::class.java, NoteEditor::class.java).loader(NoteLoader::class.java),
        )
}

class NoteLoader : RouteLoader<EditNote, Note> {
    override fun load(params: EditNote, context: LoadContext) = Notes.byId.getValue(params.id)
}

class NoteEditor : Div() {
    init {
        val title = TextField("Title").apply { setId("title") }
        val binder = Binder(Note::class.java).apply { bind(title, "title") }
        val form = RouteForm.of(this, binder, NoteLoader::class.java) { Notes.save(it) }
            .withNew({ Note() }, { EditNote(checkNotNull(it.id)) })
        add(title, NativeButton("Save") { form.save() }.apply { setId("save") })
    }
}
