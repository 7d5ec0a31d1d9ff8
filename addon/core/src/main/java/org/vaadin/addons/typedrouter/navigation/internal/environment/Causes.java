package org.vaadin.addons.typedrouter.navigation.internal.environment;

import com.vaadin.flow.router.AccessDeniedException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what the application's code has thrown. */
public final class Causes {

    private static final int MAX_DEPTH = 8;

    private static final Set<String> DENIALS = Set.of(
            AccessDeniedException.class.getName(),
            SecurityException.class.getName(),
            "org.springframework.security.access.AccessDeniedException",
            "org.springframework.security.core.AuthenticationException",
            "jakarta.ejb.EJBAccessException");

    private static final Set<String> LOST_LOCKS = Set.of(
            "org.springframework.dao.OptimisticLockingFailureException",
            "jakarta.persistence.OptimisticLockException",
            "org.hibernate.StaleStateException");

    private Causes() {}

    /** Flow and Spring both wrap what a constructor throws. */
    public static Throwable original(Throwable thrown) {
        Throwable wrapper = thrown;
        for (int depth = 0; depth < MAX_DEPTH && wrapper.getCause() != null; depth++) {
            if (wrapper instanceof InvocationTargetException
                    || wrapper.getClass().getName().equals("org.springframework.beans.BeanInstantiationException")) {
                return original(wrapper.getCause());
            }
            boolean fromInstantiator = wrapper.getClass().getName().startsWith("org.springframework.beans.")
                    || (wrapper.getClass() == IllegalArgumentException.class
                            && wrapper.getCause() instanceof InvocationTargetException);
            if (!fromInstantiator) {
                break;
            }
            wrapper = wrapper.getCause();
        }
        return thrown;
    }

    /**
     * Tells whether an exception, or one that it wraps, says that the user may not have something. The core does not depend on Spring
     * Security, so it knows that by the names of its public classes.
     */
    public static boolean deniesAccess(Throwable thrown) {
        return isAnyOf(DENIALS, thrown);
    }

    /** Tells, in the same way, whether an optimistic lock has refused a save. */
    public static boolean losesLock(Throwable thrown) {
        return isAnyOf(LOST_LOCKS, thrown);
    }

    /** Returns an exception and those that it wraps. */
    public static Stream<Throwable> chain(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(MAX_DEPTH);
    }

    private static boolean isAnyOf(Set<String> classes, Throwable thrown) {
        return chain(thrown)
                .flatMap(each -> Stream.<Class<?>>iterate(each.getClass(), Objects::nonNull, Class::getSuperclass))
                .anyMatch(type -> classes.contains(type.getName()));
    }
}
