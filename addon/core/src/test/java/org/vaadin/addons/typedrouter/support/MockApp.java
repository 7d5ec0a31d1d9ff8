package org.vaadin.addons.typedrouter.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.mock.MockService;
import com.github.mvysny.kaributesting.v10.mock.MockVaadinServlet;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.di.DefaultInstantiator;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.function.DeploymentConfiguration;
import com.vaadin.flow.i18n.I18NProvider;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ErrorHandler;
import com.vaadin.flow.server.ServiceException;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinServletContext;
import com.vaadin.flow.server.VaadinServletService;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.DefaultMenuAccessControl;
import com.vaadin.flow.server.auth.MenuAccessControl;
import com.vaadin.flow.server.communication.UidlWriter;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.typedrouter.TypedRoutes;
import org.vaadin.addons.typedrouter.navigation.RouterConfigurer;
import org.vaadin.addons.typedrouter.navigation.internal.handle.Owner;
import org.vaadin.addons.typedrouter.navigation.internal.handle.RouterData;
import org.vaadin.addons.typedrouter.navigation.internal.view.Mount;
import org.vaadin.addons.typedrouter.route.RouteNode;
import org.vaadin.addons.typedrouter.route.RouteTree;
import org.vaadin.addons.typedrouter.testkit.MemoryHistory;
import org.vaadin.addons.typedrouter.url.AppUrl;

/** A mocked Vaadin application for one test: its routes, settings, user, and the errors that reach the session. */
public abstract class MockApp {

    protected final List<Throwable> errors = new CopyOnWriteArrayList<>();
    protected MemoryHistory history;

    private final List<VaadinServiceInitListener> listeners = new ArrayList<>();
    private final Set<Class<? extends Component>> stockViews = new HashSet<>();
    private final Set<Class<? extends HasErrorParameter<?>>> errorViews = new HashSet<>();

    private I18NProvider translations;

    @BeforeEach
    void forgetEvents() {
        Events.clear();
    }

    @AfterEach
    void stop() {
        MockVaadin.tearDown();
        assertThat(errors).as("errors that the test did not expect").isEmpty();
    }

    protected void routes(RouteNode... nodes) {
        trees(() -> RouteTree.of(nodes));
    }

    protected void trees(TypedRoutes routes) {
        listeners.add(routes);
    }

    @SafeVarargs
    protected final void stock(Class<? extends Component>... views) {
        stockViews.addAll(Arrays.asList(views));
    }

    /** Registers a class that has Vaadin's {@code @Layout}, before any tree as a container does. */
    protected void shell(Class<? extends RouterLayout> layout) {
        listeners.add(
                0,
                event -> ApplicationRouteRegistry.getInstance(event.getSource().getContext())
                        .setLayout(layout));
    }

    protected void errorView(Class<? extends HasErrorParameter<?>> view) {
        errorViews.add(view);
    }

    protected void configure(RouterConfigurer configurer) {
        listeners.add(configurer);
    }

    protected void translations(I18NProvider provider) {
        translations = provider;
    }

    protected void onEachUi(Consumer<UI> setUp) {
        listeners.add(event -> event.getSource().addUIInitListener(init -> setUp.accept(init.getUI())));
    }

    protected void start() {
        Routes routes = new Routes(stockViews, errorViews, true);
        MockVaadin.setup(UI::new, new Servlet(routes, listeners, translations));
        UI.getCurrent().setLocale(Locale.ENGLISH);
        VaadinSession.getCurrent().setErrorHandler(new Collector(errors));
    }

    /** Starts the application and opens a URL. */
    protected void open(String url) {
        start();
        // Karibu has visited the root on its own.
        Events.clear();
        history = MemoryHistory.open(url);
        // These tests decide when a loader ends, and look at the page before that.
        history.setPatience(Duration.ZERO);
    }

    /** Writes a response. Until then Flow holds on to every change, and so to the views that have left. */
    protected static void respond() {
        new UidlWriter().createUidl(UI.getCurrent(), false);
    }

    /** Does what a link does when the pointer rests on it. */
    protected static void preload(AppUrl url) {
        Mount from = Owner.of(UI.getCurrent()).mount();
        RouterData.of(from).preload(from, url);
    }

    protected void reload() {
        history.reload(() -> UI.getCurrent().getPage().reload());
    }

    /** Returns the simple names of the views that are attached, outermost first. */
    protected static List<String> views() {
        return attached()
                .filter(component -> component instanceof Probe)
                .map(view -> view.getClass().getSimpleName())
                .toList();
    }

    protected static <T> T view(Class<T> type) {
        return attached()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + type.getSimpleName() + " among " + views()));
    }

    /** Takes the one error that has reached the session. */
    protected Throwable takeError() {
        assertThat(errors).hasSize(1);
        return errors.remove(0);
    }

    private static Stream<Component> attached() {
        return below(UI.getCurrent());
    }

    private static Stream<Component> below(Component parent) {
        return parent.getChildren().flatMap(child -> Stream.concat(Stream.of(child), below(child)));
    }

    private record Collector(List<Throwable> errors) implements ErrorHandler {
        @Override
        public void error(ErrorEvent event) {
            errors.add(event.getThrowable());
        }
    }

    private static final class Servlet extends MockVaadinServlet {

        private final transient List<VaadinServiceInitListener> listeners;

        private final transient I18NProvider translations;

        Servlet(Routes routes, List<VaadinServiceInitListener> listeners, I18NProvider translations) {
            super(routes, UI::new);
            this.listeners = listeners;
            this.translations = translations;
        }

        @Override
        protected VaadinServletService createServletService(DeploymentConfiguration configuration) {
            VaadinServletService service = new MockService(this, configuration, UI::new) {
                @Override
                protected Instantiator createInstantiator() {
                    return new DefaultInstantiator(this) {
                        @Override
                        public <T> T getOrCreate(Class<T> type) {
                            return type == MenuAccessControl.class
                                    ? type.cast(new DefaultMenuAccessControl())
                                    : super.getOrCreate(type);
                        }

                        @Override
                        public I18NProvider getI18NProvider() {
                            return translations == null ? super.getI18NProvider() : translations;
                        }

                        @Override
                        public Stream<VaadinServiceInitListener> getServiceInitListeners() {
                            return Stream.concat(listeners.stream(), super.getServiceInitListeners());
                        }
                    };
                }
            };
            getRoutes().register((VaadinServletContext) service.getContext());
            try {
                service.init();
            } catch (ServiceException e) {
                throw new IllegalStateException(e);
            }

            return service;
        }
    }
}
