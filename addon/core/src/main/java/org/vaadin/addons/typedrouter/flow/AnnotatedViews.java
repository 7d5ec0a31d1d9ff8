package org.vaadin.addons.typedrouter.flow;

import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.annotation.HandlesTypes;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.typedrouter.flow.registry.GeneratedRoutes;
import org.vaadin.addons.typedrouter.route.TypedRoute;

/** Has a servlet container's scan find the views with {@link TypedRoute}. Spring Boot runs no such scan, so the starter makes its own. */
@HandlesTypes({TypedRoute.class, TypedRoute.Container.class})
public final class AnnotatedViews implements ServletContainerInitializer {

    @Override
    public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
        if (classes != null) {
            context.setAttribute(AnnotatedViews.class.getName(), this);
            GeneratedRoutes.requireAll(
                    classes.stream()
                            .filter(type -> type.getAnnotationsByType(TypedRoute.class).length > 0)
                            .map(Class::getName)
                            .toList(),
                    GeneratedRoutes.load(context.getClassLoader()));
        }
    }
}
