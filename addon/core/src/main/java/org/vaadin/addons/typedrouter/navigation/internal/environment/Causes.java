package org.vaadin.addons.typedrouter.navigation.internal.environment;

import java.lang.reflect.InvocationTargetException;

/** Finds what the application's code has thrown. */
public final class Causes {

    private Causes() {}

    /** Flow and Spring both wrap what a constructor throws. */
    public static Throwable original(Throwable thrown) {
        Throwable wrapper = thrown;
        for (int depth = 0; depth < 8 && wrapper.getCause() != null; depth++) {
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
}
