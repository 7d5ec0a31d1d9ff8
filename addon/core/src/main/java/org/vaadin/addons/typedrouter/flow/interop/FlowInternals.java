package org.vaadin.addons.typedrouter.flow.interop;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.internal.UIInternals;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.RouteData;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.router.internal.ErrorStateRenderer;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.UIInitEvent;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.Version;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.url.SearchParams;

/** Reflection and private names in Flow's server: what Flow has no setter or getter for, and what only one of 24 and 25 has. */
public final class FlowInternals {

    private static final @Nullable Field CHAIN = field(UIInternals.class, "routerTargetChain");
    private static final @Nullable Field LOCATION = field(UIInternals.class, "viewLocation");

    private static final @Nullable Field REGISTRY = field(Router.class, "registry");

    private static final @Nullable Field ROUTER = field(VaadinService.class, "router");
    private static final @Nullable Field UI_LISTENERS = field(VaadinService.class, "uiInitListeners");
    private static final @Nullable Method EVENT_BUS_253 = method(VaadinService.class, "getEventBus", 0, null);
    private static final @Nullable Method LOGIN_URL = hiddenMethod(NavigationAccessControl.class, "getLoginUrl");
    private static final @Nullable Field WRAPPER_24 = field(UI.class, "wrapperElement");
    private static final @Nullable Method WRAPPER_25 = method(UIInternals.class, "getWrapperElement", 0, null);
    private static final @Nullable Method UPDATE_STATE_25 = method(UIInternals.class, "updateRouterState", 1, null);
    private static final @Nullable Method TITLE_25 = method(Router.class, "resolvePageTitle", 3, Class.class);

    private static final @Nullable Constructor<?> STATE_25 = UPDATE_STATE_25 == null
            ? null
            : Arrays.stream(UPDATE_STATE_25.getParameterTypes()[0].getConstructors())
                    .filter(constructor -> constructor.getParameterCount() == 4)
                    .findFirst()
                    .orElse(null);

    private static final @Nullable Method EFFECT_25 = findSignalEffect();

    /** Under this name Flow keeps, while it renders an error view, an exception whose cause is the error. No event has it. */
    private static final String ERROR_TRACE = ErrorStateRenderer.class.getName() + "$ExceptionsTrace";

    /** Early releases of 24.9 lack it. */
    public static final boolean HAS_EXECUTE_NAVIGATION = method(Router.class, "executeNavigation", 5, null) != null;

    private FlowInternals() {}

    public static void requireSupported() {
        if (CHAIN == null || LOGIN_URL == null || LOCATION == null || (WRAPPER_24 == null && WRAPPER_25 == null)) {
            throw FlowVersion.unsupported("look for a newer release of the add-on");
        }
    }

    /** Sets Flow's chain and location. Its own {@code showRouteTarget} would put each view in its layout's root. */
    public static void setActive(
            UI ui, Location location, RouteParameters parameters, List<? extends HasElement> chain) {
        requireSupported();
        UIInternals internals = ui.getInternals();
        try {
            requireNonNull(CHAIN).set(internals, new ArrayList<>(chain));
            requireNonNull(LOCATION).set(internals, location);
            if (UPDATE_STATE_25 != null && STATE_25 != null && !chain.isEmpty()) {
                Class<?> view = Instantiator.get(ui).getApplicationClass(chain.get(0));
                UPDATE_STATE_25.invoke(internals, STATE_25.newInstance(location, parameters, chain, view));
            }
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Returns the first exception of the error view that Flow is rendering, or null. */
    public static @Nullable Throwable errorBeingShown(UI ui) {
        return ComponentUtil.getData(ui, ERROR_TRACE) instanceof Throwable trace ? trace.getCause() : null;
    }

    /** Returns the element that holds the outermost layout. */
    public static Element container(UI ui) {
        try {
            Object wrapper = WRAPPER_25 != null
                    ? WRAPPER_25.invoke(ui.getInternals())
                    : requireNonNull(WRAPPER_24).get(ui);
            return wrapper == null ? ui.getElement() : (Element) wrapper;
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Returns the login URL that a control has been given, or null. Only a subclass can ask for it. */
    public static @Nullable String loginUrl(NavigationAccessControl control) {
        requireSupported();
        try {
            return (String) requireNonNull(LOGIN_URL).invoke(control);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Returns the registry behind each session's, or null if this version of Flow keeps it elsewhere. */
    public static @Nullable Object serviceRegistry(Router router) {
        try {
            return REGISTRY == null ? null : REGISTRY.get(router);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Returns the listeners that each new UI is given to, or null if this version of Flow keeps them elsewhere. */
    public static @Nullable Collection<?> uiInitListeners(VaadinService service) {
        try {
            Object bus = EVENT_BUS_253 == null ? null : EVENT_BUS_253.invoke(service);
            Method onBus = bus == null ? null : method(bus.getClass(), "getListeners", 1, Class.class);
            if (onBus != null) {
                return onBus.invoke(bus, UIInitEvent.class) instanceof Collection<?> listeners ? listeners : null;
            }
            return UI_LISTENERS != null && UI_LISTENERS.get(service) instanceof Collection<?> listeners
                    ? listeners
                    : null;
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /**
     * Returns the class that a listener is written in. Flow 25.3 wraps each listener in a method reference of {@code VaadinService}, so
     * that wrapper is removed first.
     */
    public static Class<?> authorOf(Object listener) {
        Class<?> author = listener.getClass().getNestHost();
        Method describe = author == VaadinService.class ? hiddenMethod(listener.getClass(), "writeReplace") : null;
        try {
            return describe != null
                            && describe.invoke(listener) instanceof SerializedLambda lambda
                            && lambda.getCapturedArgCount() == 1
                    ? authorOf(lambda.getCapturedArg(0))
                    : author;
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Returns a registry that takes only its list of routes from elsewhere. A proxy, as 25 has methods that 24 lacks. */
    public static RouteRegistry withRouteList(RouteRegistry registry, Supplier<List<RouteData>> routes) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return method.getName().equals("getRegisteredRoutes") && arguments == null
                        ? routes.get()
                        : method.invoke(registry, arguments);
            } catch (InvocationTargetException e) {
                throw failure(e);
            }
        };
        return (RouteRegistry) Proxy.newProxyInstance(
                RouteRegistry.class.getClassLoader(), new Class<?>[] {RouteRegistry.class}, handler);
    }

    public static Optional<String> title(
            Router router, Class<?> view, RouteParameters parameters, SearchParams search) {
        if (TITLE_25 == null) {
            return Optional.ofNullable(view.getAnnotation(PageTitle.class)).map(PageTitle::value);
        }
        try {
            return ((Optional<?>) TITLE_25.invoke(router, view, parameters, search.toQueryParameters()))
                    .map(String.class::cast);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Tells whether Flow asks its router for titles, which it does from 25.2 on. */
    public static boolean routerKnowsTitles() {
        return TITLE_25 != null && ROUTER != null;
    }

    /** A service makes its router itself, with no factory and no setter. */
    public static void setRouter(VaadinService service, Router router) {
        try {
            requireNonNull(ROUTER).set(service, router);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    public static void requireSignals() {
        signalEffect();
    }

    /** Calls {@code Signal.effect(owner, code::run)}. */
    public static Registration effect(Component owner, SerializableRunnable code) {
        Method effect = signalEffect();
        Class<?> action = effect.getParameterTypes()[1];
        Object proxy = Proxy.newProxyInstance(action.getClassLoader(), new Class<?>[] {action}, new EffectAction(code));
        try {
            return (Registration) effect.invoke(null, owner, proxy);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private static Method signalEffect() {
        if (EFFECT_25 == null) {
            throw new UnsupportedOperationException(
                    "Binding a signal needs Vaadin 25.1, and this is " + Version.getFullVersion());
        }
        return EFFECT_25;
    }

    /** Finds the type {@code Signal} through a method that takes one. */
    private static @Nullable Method findSignalEffect() {
        return Stream.ofNullable(method(HasValue.class, "bindValue", 2, null))
                .flatMap(bind -> Arrays.stream(bind.getParameterTypes()[0].getMethods()))
                .filter(method -> method.getName().equals("effect")
                        && method.getParameterTypes()[1].getSimpleName().equals("EffectAction"))
                .findFirst()
                .orElse(null);
    }

    /**
     * This is not a record, because Java deserializes a reference to a record as null if it is reached from inside that record, as it can
     * be in a stored session.
     */
    private static final class EffectAction implements InvocationHandler, Serializable {

        private static final long serialVersionUID = 1L;

        private final SerializableRunnable code;

        EffectAction(SerializableRunnable code) {
            this.code = code;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
                throws ReflectiveOperationException {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(this, arguments);
            }
            code.run();
            return null;
        }
    }

    private static RuntimeException failure(ReflectiveOperationException e) {
        return e.getCause() instanceof RuntimeException thrown
                ? thrown
                : new IllegalStateException("Typed Router cannot reach into Flow " + Version.getFullVersion(), e);
    }

    private static @Nullable Field field(Class<?> type, String name) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Method hiddenMethod(Class<?> type, String name) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method ->
                        method.getName().equals(name) && method.getParameterCount() == 0 && method.trySetAccessible())
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Method method(Class<?> type, String name, int parameters, @Nullable Class<?> first) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                .filter(method -> first == null || method.getParameterTypes()[0] == first)
                .findFirst()
                .orElse(null);
    }
}
