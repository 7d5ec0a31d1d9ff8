package org.vaadin.addons.typedrouter.spring;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.internal.UIInternals;
import com.vaadin.flow.router.Router;
import com.vaadin.flow.server.RouteRegistry;
import com.vaadin.flow.server.VaadinService;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.util.ClassUtils;
import org.vaadin.addons.typedrouter.TypedRoutes;

/** What a native image needs for the router itself: its resources, and what it reaches by reflection in Flow and elsewhere. */
final class RouterHints implements RuntimeHintsRegistrar {

    /** Those that this application does not have are left out. */
    private static final List<String> CALLED_BY_NAME = List.of(
            "com.vaadin.flow.component.HasValue",
            "com.vaadin.flow.router.RouterState",
            "com.vaadin.flow.signals.Signal",
            "org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator",
            "kotlin.Metadata",
            "kotlin.jvm.internal.PropertyReference1");

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classes) {
        hints.resources()
                .registerPattern("org/vaadin/addons/typedrouter/spring/" + JdbcStateStore.SCHEMA)
                .registerPattern("META-INF/resources/VAADIN/typed-router.js")
                .registerPattern("org/vaadin/addons/typedrouter/flow/typed-router-*.js")
                .registerPattern("META-INF/services/" + TypedRoutes.Generated.class.getName())
                .registerResourceBundle("org.vaadin.addons.typedrouter.schema.messages");

        for (Class<?> type : List.of(UIInternals.class, Router.class, UI.class, VaadinService.class)) {
            Stream.of(type.getDeclaredFields()).forEach(hints.reflection()::registerField);
        }
        Stream.<Class<?>>concat(
                        Stream.of(UIInternals.class, Router.class, RouteRegistry.class),
                        CALLED_BY_NAME.stream()
                                .filter(name -> ClassUtils.isPresent(name, classes))
                                .map(name -> ClassUtils.resolveClassName(name, classes)))
                .forEach(type -> {
                    hints.reflection()
                            .registerType(
                                    type,
                                    MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS,
                                    MemberCategory.INVOKE_PUBLIC_METHODS);
                    Stream.of(type.getMethods())
                            .filter(method -> method.getName().equals("effect"))
                            .forEach(effect -> hints.proxies().registerJdkProxy(effect.getParameterTypes()[1]));
                });
        hints.proxies().registerJdkProxy(RouteRegistry.class);
        hints.reflection()
                .registerType(
                        TypeReference.of("com.vaadin.flow.data.binder.Binder"),
                        type -> type.withMethod(
                                "validateBean", TypeReference.listOf(Object.class), ExecutableMode.INVOKE))
                .registerType(
                        TypeReference.of("com.vaadin.flow.data.binder.BindingValidationStatus"),
                        type -> type.withField("result"));
    }
}
