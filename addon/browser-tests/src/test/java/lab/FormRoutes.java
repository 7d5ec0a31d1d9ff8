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

/** One editor on a master-detail screen, on another whose loader is deferred, and in a workspace. */
@SpringComponent
@ConditionalOnProperty(name = "lab.trees", matchIfMissing = true)
class FormRoutes implements TypedRoutes {

    static final int RECORDS = 4;

    /** All texts that have been saved to each record, the last one last. */
    static final Map<Long, List<String>> SAVED = new ConcurrentHashMap<>();

    /** The editor that was last attached for each record. */
    static final Map<Long, Editor> EDITORS = new ConcurrentHashMap<>();

    /** Runs before each load and each save. */
    static volatile Runnable database = () -> {};

    record Id(long id) {}

    record File(long id) implements Destination {}

    record LateFile(long id) implements Destination {}

    record Search(@UrlDefault("") String q) {}

    static void reset() {
        database = () -> {};
        SAVED.clear();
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
                        route(":id", LateFile.class, Editor.class).loader(Text.class, LoaderOptions.deferred())),
                screen(
                        route("cases", Cases.class),
                        route(":id", Editor.class)
                                .loader(Text.class, LoaderOptions.deferred())
                                .title(match -> "Case " + match.params(Id.class).id())));
    }

    private static RouteNode screen(RouteNode layout, RouteNode editor) {
        return layout.retain(Search.class).errorView(LabRoutes.ErrorView.class).children(editor);
    }

    public static class Text implements RouteLoader<Id, String> {
        @Override
        public String load(Id record, LoadContext context) {
            database.run();
            List<String> texts = savedTo(record.id());
            return texts.get(texts.size() - 1);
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

    public static class Editor extends LabView {
        final TextField field = add("text", new TextField());

        final Map<String, HasValue<?, String>> choices = Map.of(
                "select",
                new Select<String>(),
                "combo",
                new ComboBox<String>(),
                "radio",
                new RadioButtonGroup<String>());

        public Editor() {
            super("editor");
            Navigator nav = Navigator.of(this);
            long id = nav.params(Id.class).get().id();
            getElement().setAttribute("data-record", String.valueOf(id));
            addAttachListener(event -> EDITORS.put(id, this));
            field.setValueChangeMode(ValueChangeMode.EAGER);
            Binder<String> binder = new Binder<>();
            binder.bind(field, text -> text, (text, next) -> {});
            binder.bind(add("remark", new TextField()), text -> "", (text, next) -> {});
            choices.forEach((name, choice) -> {
                add(name, (Component) choice);
                ((HasListDataView<String, ?>) choice).setItems(List.of("red", "blue"));
                binder.bind(choice, text -> null, (text, next) -> {});
            });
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
                binder.readBean(field.getValue());
                nav.revalidate();
            }));
            Button retry = add("retry", new Button("Try again", click -> nav.revalidate()));
            nav.refreshError().subscribe(error -> retry.setVisible(error.isPresent()));
            add(
                    "next",
                    new Button("Next", click -> nav.param(File.class, File::id).set(id + 1)));
        }
    }
}
