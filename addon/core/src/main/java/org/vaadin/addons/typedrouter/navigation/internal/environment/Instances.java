package org.vaadin.addons.typedrouter.navigation.internal.environment;

import java.lang.reflect.InvocationTargetException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Makes instances of the application's classes, and explains one failure. If a class has an {@code @Inject} constructor but is not a bean,
 * Flow looks for a constructor with no arguments, and its error does not name the remedy.
 */
public final class Instances {

    private Instances() {}

    public static <T> T make(Class<?> type, Supplier<T> instantiator) {
        try {
            return instantiator.get();
        } catch (IllegalArgumentException failure) {
            if (failure.getCause() instanceof InvocationTargetException || !hasOnlyInjectedConstructors(type)) {
                throw failure;
            }
            throw new IllegalArgumentException(
                    type.getName()
                            + " has an @Inject constructor, but is no bean. On Quarkus, give it @Dependent and @Unremovable."
                            + " With CDI, give it @Dependent, and have a CdiVaadinServlet.",
                    failure);
        }
    }

    private static boolean hasOnlyInjectedConstructors(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors()).noneMatch(each -> each.getParameterCount() == 0)
                && Stream.of(type.getDeclaredConstructors())
                        .flatMap(each -> Stream.of(each.getAnnotations()))
                        .anyMatch(each -> each.annotationType().getSimpleName().equals("Inject"));
    }
}
