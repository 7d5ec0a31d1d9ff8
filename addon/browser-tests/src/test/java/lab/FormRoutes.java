package lab;

import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.GridBindings;
import org.vaadin.addons.typedrouter.component.LeaveConfirmation;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.component.RouteForm;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchParam;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.navigation.UrlParam;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;

/** Editors on a master-detail screen, on another whose loader is deferred, and in a workspace. The first is written by hand, and the others have a {@code RouteForm}. */
@SpringComponent
@ConditionalOnProperty(name = "lab.trees", matchIfMissing = true)
class FormRoutes implements TypedRoutes {

    static final int RECORDS = 4;

    /** All texts that have been saved to each record, the last one last. */
    static final Map<Long, List<String>> SAVED = new ConcurrentHashMap<>();

    /** What another user has saved to each record, and no editor must undo. */
    static final Map<Long, String> STAMPS = new ConcurrentHashMap<>();

    /** The editor that was last attached for each record. */
    static final Map<Long, Fields> EDITORS = new ConcurrentHashMap<>();

    /** Runs before each load and each save. */
    static volatile Runnable database = () -> {};

    record Id(long id) {}

    record File(long id) implements Destination {}

    record LateFile(long id) implements Destination {}

    record OpenMemo(long id) implements Destination {}

    record Search(@UrlDefault("") String q) {}

    static void reset() {
        database = () -> {};
        SAVED.clear();
        STAMPS.clear();
        EDITORS.clear();
    }

    static List<String> savedTo(long id) {
        return SAVED.computeIfAbsent(id, first -> new CopyOnWriteArrayList<>(List.of("")));
    }

    @Override
    public RouteTree routes() {
        return RouteTree.of(
                screen(
                        route("files", Files.class),
                        route(":id", File.class, Editor.class).loader(Text.class)),
                screen(
                        route("late-files", LateFiles.class),
                        route(":id", LateFile.class, FormEditor.class).loader(Text.class, LoaderOptions.deferred())),
                route("memos", Cases.class)
                        .children(route(":id", OpenMemo.class, Memo.class).title("A memo of the day")),
                screen(
                        route("cases", Cases.class),
                        route(":id", FormEditor.class)
                                .loader(Text.class, LoaderOptions.deferred())
                                .title(match -> "Case " + match.params(Id.class).id())));
    }

    private static RouteNode screen(RouteNode layout, RouteNode editor) {
        return layout.retain(Search.class).errorView(LabRoutes.ErrorView.class).children(editor);
    }

    /** A record. Its version is the number of its texts. */
    static final class Paper {
        long id;
        int version;
        String text;
        String stamp;
    }

    private static synchronized Paper read(long id) {
        Paper paper = new Paper();
        paper.id = id;
        paper.version = savedTo(id).size();
        paper.text = savedTo(id).get(paper.version - 1);
        paper.stamp = STAMPS.getOrDefault(id, "");
        return paper;
    }

    static synchronized void saveAsAnotherUser(long id, String stamp) {
        savedTo(id).add(read(id).text);
        STAMPS.put(id, stamp);
    }

    private static Paper save(Paper paper) {
        database.run();
        synchronized (FormRoutes.class) {
            if (paper.version != savedTo(paper.id).size()) {
                throw new ConcurrentModificationException();
            }
            savedTo(paper.id).add(paper.text);
            STAMPS.put(paper.id, paper.stamp);
            return read(paper.id);
        }
    }

    public static class Text implements RouteLoader<Id, Paper> {
        @Override
        public Paper load(Id record, LoadContext context) {
            database.run();
            return read(record.id());
        }
    }

    abstract static class Screen extends LabView implements RouterLayout {
        final Navigator nav = Navigator.of(this);

        Screen(String path) {
            super("screen");
            SearchParam<String> text = SearchState.of(this, Search.class).param(Search::q);
            TextField search = add("search", new TextField());
            search.setValueChangeMode(ValueChangeMode.LAZY);
            text.bind(search);
            show("record", text);
            LongStream.rangeClosed(1, RECORDS)
                    .forEach(id -> add("to-" + id, new Anchor(path + "/" + id, "Open " + id)));
            add("away", new Anchor("list", "Away"));
        }

        final void addList(UrlParam<Long> open) {
            Grid<Long> grid = add("grid", new Grid<>());
            grid.addColumn(id -> "Row " + id);
            grid.setAllRowsVisible(true);
            nav.keepFresh(
                    grid.setItems(LongStream.rangeClosed(1, RECORDS).boxed().toList()));
            GridBindings.bindSelection(grid, open, id -> id, Optional::of);
            add(new Outlet());
        }
    }

    public static class Files extends Screen {
        public Files() {
            super("files");
            addList(nav.param(File.class, File::id));
        }
    }

    public static class LateFiles extends Screen {
        public LateFiles() {
            super("late-files");
            addList(nav.param(LateFile.class, LateFile::id));
        }
    }

    public static class Cases extends Screen {
        public Cases() {
            super("cases");
            add(new Workspace());
        }
    }

    /** A tab with no loader, so each switch takes one request. */
    public static class Memo extends LabView {
        public Memo() {
            super("memo");
            TextField field = add("text", new TextField());
            field.setValueChangeMode(ValueChangeMode.EAGER);
            Span echo = add("echo", new Span());
            field.addValueChangeListener(change -> echo.setText(change.getValue()));
        }
    }

    abstract static class Fields extends LabView {
        final Navigator nav = Navigator.of(this);
        final long id = nav.params(Id.class).get().id();
        final Binder<Paper> binder = new Binder<>();
        final TextField field = add("text", new TextField());

        final Map<String, HasValue<?, String>> choices = Map.of(
                "select",
                new Select<String>(),
                "combo",
                new ComboBox<String>(),
                "radio",
                new RadioButtonGroup<String>());

        Fields() {
            super("editor");
            getElement().setAttribute("data-record", String.valueOf(id));
            addAttachListener(event -> EDITORS.put(id, this));
            field.setValueChangeMode(ValueChangeMode.EAGER);
            binder.bind(field, paper -> paper.text, (paper, next) -> paper.text = next);
            binder.bind(add("stamp", new TextField()), paper -> paper.stamp, (paper, next) -> paper.stamp = next);
            binder.bind(add("remark", new TextField()), text -> "", (text, next) -> {});
            choices.forEach((name, choice) -> {
                add(name, (Component) choice);
                ((HasListDataView<String, ?>) choice).setItems(List.of("red", "blue"));
                binder.bind(choice, text -> null, (text, next) -> {});
            });
            Button retry = add("retry", new Button("Try again", click -> nav.revalidate()));
            nav.refreshError().subscribe(error -> retry.setVisible(error.isPresent()));
            add(
                    "next",
                    new Button("Next", click -> nav.param(File.class, File::id).set(id + 1)));
        }
    }

    public static class Editor extends Fields {
        public Editor() {
            binder.readBean(nav.data(Text.class).get());
            LeaveConfirmation.whenChanged(this, binder);
            Span status = add("saving", new Span());
            add("save", new Button("Save", click -> {
                try {
                    database.run();
                } catch (IllegalStateException down) {
                    status.setText("Not saved");
                    return;
                }
                savedTo(id).add(field.getValue());
                binder.readBean(read(id));
                nav.revalidate();
            }));
        }
    }

    /** Even records are saved as mutations. */
    public static class FormEditor extends Fields {
        public FormEditor() {
            RouteForm<Paper> form = RouteForm.of(this, binder, Text.class, FormRoutes::save)
                    .withConflictTest(ConcurrentModificationException.class::isInstance)
                    .withFailureMessage(error ->
                            Optional.of("Not saved").filter(any -> "down on purpose".equals(error.getMessage())))
                    .withAnonymousDrafts();
            add("save", new Button("Save", click -> {
                if (id % 2 == 0) {
                    form.submit();
                } else {
                    form.save();
                }
            }));
        }
    }
}
