package lab;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.redirect;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.RouterLayout;
import jakarta.validation.constraints.Min;
import java.util.concurrent.CountDownLatch;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.component.Outlet;
import org.vaadin.addons.typedrouter.navigation.Navigator;
import org.vaadin.addons.typedrouter.navigation.SearchState;
import org.vaadin.addons.typedrouter.route.Destination;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.schema.UrlKey;

/** The typed routes that the history, scroll, modal and blocker tests move between. */
class LabRoutes implements TypedRoutes {

    record Home() implements Destination {}

    record Item(String name) implements Destination {}

    record Photo(int number) implements Destination {}

    record Filter(
            @UrlKey("q") @UrlDefault("") String text,
            @Min(1) @UrlDefault("1") int page) {}

    record Note(String text) {}

    @Override
    public RouteTree routes() {
        return RouteTree.of(layout(Shell.class)
                .errorView(ErrorView.class)
                .notFoundView(MissingView.class)
                .pendingView(Spinner.class)
                .children(
                        index(Home.class, HomeView.class).title("Home"),
                        route("list", ListView.class).title("List"),
                        route("kept", KeptView.class).keepAlive(),
                        route("items/:name", Item.class, ItemView.class)
                                .title(match -> match.params(Item.class).name()),
                        route("café/日本/🚢", HomeView.class),
                        route("form", FormView.class),
                        route("photos/:number", Photo.class, PhotoView.class)
                                .modal(new Home())
                                .title("Photo"),
                        route("slow", SlowView.class).loader(SlowLoader.class, LoaderOptions.deferred()),
                        route("broken", BrokenView.class),
                        route("preserved", PreservedView.class),
                        route("stack", Stack.class)
                                .children(
                                        route("a", HomeView.class),
                                        route("b", ListView.class),
                                        route("c", MissingView.class),
                                        route("d", Spinner.class)),
                        redirect("moved", "/list")));
    }

    public static class Shell extends LabView implements RouterLayout {
        public Shell() {
            super("shell");
            add("to-list", new Anchor("list", "List"));
            show("status", Navigator.of(this).status());
            add(new Div(new Outlet()));
        }
    }

    public static class Stack extends LabView implements RouterLayout {
        public Stack() {
            super("stack");
            add("outlet", new Outlet()).setTransition("stack");
        }
    }

    public static class HomeView extends LabView {
        public HomeView() {
            super("home");
            addSpace();
        }
    }

    /** Shows all that a handle can read. */
    abstract static class StateView extends LabView {
        final Navigator nav = Navigator.of(this);
        final SearchState<Filter> filter = SearchState.of(this, Filter.class);

        StateView(String name) {
            super(name);
            Input input = add("q", new Input());
            input.setValueChangeMode(ValueChangeMode.EAGER);
            filter.param(Filter::text).bind(input);
            show("page", filter.param(Filter::page));
            show("url", nav.url());
            show("state", nav.state(Note.class));
            show("action", nav.historyAction());
            add(
                    "next",
                    new NativeButton("Next", click -> filter.param(Filter::page).update(page -> page + 1)));
        }
    }

    public static class ListView extends StateView {
        public ListView() {
            super("list");
            add("to-photo", new Anchor("photos/1", "Photo"));
            addScroller("scroller").getElement().setAttribute("data-scroll-key", "list");
            addSpace();
            add("notes", new Div("Notes"));
            addSpace();
        }
    }

    public static class KeptView extends StateView {
        public KeptView() {
            super("kept");
            add("draft", new Input());
            addScroller("scroller");
            addSpace();
        }
    }

    @PreserveOnRefresh
    public static class PreservedView extends StateView {
        public PreservedView() {
            super("preserved");
        }
    }

    public static class ItemView extends LabView {
        public ItemView() {
            super("item");
            Span name = add("name", new Span());
            Navigator.of(this).params(Item.class).subscribe(item -> name.setText(item.name()));
        }
    }

    /** Blocks while its field has text. */
    public static class FormView extends LabView {
        private final Input field = add("field", new Input());
        private final Div question = new Div();

        public FormView() {
            this("form");
        }

        FormView(String name) {
            super(name);
            field.setValueChangeMode(ValueChangeMode.EAGER);
            add(question);
            Navigator.of(this).block(attempt -> attempt.leavesView() && !field.isEmpty(), blocked -> {
                Remote.EVENTS.add("asked");
                Remote.question = blocked;
                question.removeAll();
                question.add(answer("stay", blocked::stay), answer("leave", blocked::proceed));
            });
        }

        private NativeButton answer(String id, SerializableRunnable answer) {
            NativeButton button = new NativeButton(id, click -> {
                question.removeAll();
                answer.run();
            });
            button.setId(id);
            return button;
        }
    }

    public static class PhotoView extends FormView {
        public PhotoView() {
            super("photo");
            Navigator nav = Navigator.of(this);
            show("photo", nav.params(Photo.class));
            add("close", new NativeButton("Close", click -> nav.closeModal()));
            add("to-item", new Anchor("items/x", "Item"));
            add("to-next", new Anchor("photos/2", "Next"));
        }
    }

    public static class SlowLoader implements RouteLoader<Home, String> {
        static volatile CountDownLatch release = new CountDownLatch(0);

        @Override
        public String load(Home none, LoadContext context) throws InterruptedException {
            release.await();
            return "loaded";
        }
    }

    public static class SlowView extends LabView {
        public SlowView() {
            super("slow");
            show("data", Navigator.of(this).data(SlowLoader.class));
        }
    }

    public static class BrokenView extends Div {
        public BrokenView() {
            throw new ArithmeticException("broken on purpose");
        }
    }

    public static class ErrorView extends LabView {
        public ErrorView() {
            super("error");
            add("cause", new Span(Navigator.of(this).error().orElseThrow().toString()));
            addSpace();
        }
    }

    public static class MissingView extends LabView {
        public MissingView() {
            super("missing");
        }
    }

    public static class Spinner extends LabView {
        public Spinner() {
            super("spinner");
        }
    }
}
