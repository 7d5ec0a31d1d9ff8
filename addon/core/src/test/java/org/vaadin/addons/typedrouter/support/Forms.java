package org.vaadin.addons.typedrouter.support;

import static org.vaadin.addons.typedrouter.route.RouteTree.index;
import static org.vaadin.addons.typedrouter.route.RouteTree.layout;
import static org.vaadin.addons.typedrouter.route.RouteTree.route;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.communication.UidlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.typedrouter.component.Workspace;
import org.vaadin.addons.typedrouter.navigation.BlockedNavigation;
import org.vaadin.addons.typedrouter.route.GuardContext;
import org.vaadin.addons.typedrouter.route.LoadContext;
import org.vaadin.addons.typedrouter.route.LoaderOptions;
import org.vaadin.addons.typedrouter.route.RouteGuard;
import org.vaadin.addons.typedrouter.route.RouteLoader;
import org.vaadin.addons.typedrouter.schema.UrlDefault;
import org.vaadin.addons.typedrouter.support.Views.Item;
import org.vaadin.addons.typedrouter.support.Views.Missing;
import org.vaadin.addons.typedrouter.support.Views.One;
import org.vaadin.addons.typedrouter.support.Views.Oops;
import org.vaadin.addons.typedrouter.support.Views.Shell;
import org.vaadin.addons.typedrouter.support.Views.Spinner;
import org.vaadin.addons.typedrouter.support.Views.Two;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A form on a page, in a modal and in tabs, with loaders and a guard that do what the test says. */
public abstract class Forms extends MockApp {

    /** What a loader or the guard throws. */
    protected static final Map<Class<?>, RuntimeException> FAILURES = new ConcurrentHashMap<>();

    /** What the guard throws at a URL, if anything. */
    protected static volatile Function<AppUrl, RuntimeException> objectionTo;

    /** What the guard provides. */
    protected static volatile String mood;

    protected final List<BlockedNavigation> questions = Form.QUESTIONS;
    protected final TestClock clock = new TestClock();
    protected final ManualExecutor executor = new ManualExecutor();

    /** Whether tasks wait for {@link #executor}. */
    protected boolean slow;

    public record Any() {}

    public record Tab(long id) {}

    public record Paging(@UrlDefault("1") int page) {}

    public static class Outer implements RouteLoader<Any, String> {
        @Override
        public String load(Any any, LoadContext context) {
            return answer(Outer.class, "outer");
        }
    }

    public static class Own implements RouteLoader.WithSearch<Tab, Paging, String> {
        @Override
        public String load(Tab record, Paging paging, LoadContext context) {
            return answer(Own.class, "record " + record.id() + "." + paging.page());
        }
    }

    public static class Late implements RouteLoader<Any, String> {
        @Override
        public String load(Any any, LoadContext context) {
            return answer(Late.class, "late");
        }
    }

    public static class Guard implements RouteGuard {
        @Override
        public void check(GuardContext context) {
            RuntimeException objection = objectionTo.apply(context.url());
            if (objection != null) {
                throw objection;
            }
            context.provide(String.class, answer(Guard.class, mood));
        }
    }

    private static String answer(Class<?> who, String value) {
        if (FAILURES.containsKey(who)) {
            throw FAILURES.get(who);
        }
        return value;
    }

    public static class Form extends Probe {
        static final List<BlockedNavigation> QUESTIONS = new ArrayList<>();

        public final TextField field = new TextField();

        public Form() {
            add(field);
            nav.data(Own.class).optional().get();
            nav.context(String.class).optional().get();
            nav.block(attempt -> attempt.leavesView() && !field.isEmpty(), question -> QUESTIONS.add(question));
        }
    }

    public static class OuterForm extends Form implements RouterLayout {}

    public static class Desk extends Div implements RouterLayout {
        public final Workspace workspace = new Workspace();

        public Desk() {
            add(workspace);
        }
    }

    @BeforeEach
    final void declareForms() {
        FAILURES.clear();
        Form.QUESTIONS.clear();
        mood = "calm";
        objectionTo = url -> null;
        configure(settings -> settings.withClock(clock).withExecutor(task -> {
            if (slow) {
                executor.execute(task);
            } else {
                task.run();
            }
        }));
        routes(layout(Shell.class)
                .loader(Outer.class)
                .errorView(Oops.class)
                .notFoundView(Missing.class)
                .children(
                        index(One.class),
                        route("forms/:id", Item.class, Form.class)
                                .guard(Guard.class)
                                .loader(Own.class),
                        route("deferred/:id", Form.class)
                                .loader(Own.class, LoaderOptions.deferred())
                                .pendingView(Spinner.class),
                        route("streamed/:id", Form.class).loader(Own.class, LoaderOptions.streamed()),
                        route("kept/1", Form.class).keepAlive(),
                        route("modal", Form.class).modal(),
                        route("late", Two.class).loader(Late.class, LoaderOptions.deferred()),
                        route("pending", Two.class)
                                .loader(Late.class, LoaderOptions.deferred())
                                .pendingView(Spinner.class),
                        route("desk", Desk.class)
                                .children(
                                        route("new", Form.class),
                                        route(":id", Form.class)
                                                .guard(Guard.class)
                                                .loader(Own.class)),
                        route("outer", OuterForm.class)
                                .children(route("pending", Two.class)
                                        .loader(Late.class, LoaderOptions.deferred())
                                        .pendingView(Spinner.class))));
    }

    /** Types into the form that shows, and returns it. */
    protected Form type() {
        Form form = view(Form.class);
        form.field.setValue("typed");
        history.roundTrip();
        return form;
    }

    protected Form openAndType(String url) {
        open(url);
        history.roundTrip();
        return type();
    }

    protected void revalidate() {
        view(Shell.class).nav.revalidate();
        history.roundTrip();
    }

    protected void finishWork() {
        slow = false;
        executor.runAll();
        history.roundTrip();
    }

    protected static String response() {
        return new UidlWriter().createUidl(UI.getCurrent(), false).toString();
    }
}
